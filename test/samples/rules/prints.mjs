console.log('loading');
setTimeout(() => { throw new Error('late'); }, 1000);
export const rules = [{ name: 'loud', apply() { process.stdout.write('called\n'); } }];
