/** WebdriverIO's client for both protocols. It logs every command unless this is set before it loads. */
process.env.WDIO_LOG_LEVEL ??= 'silent';

export const { BidiHandler, WebDriver } = await import('webdriver');
