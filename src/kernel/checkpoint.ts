/**
 * A checker calls this often while it works, and whatever it throws ends the check without a verdict. That is how a time
 * limit reaches the kernel, which has no clock.
 */
export type Checkpoint = () => void;

export const UNLIMITED: Checkpoint = () => {};
