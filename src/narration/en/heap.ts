export const heap = {};
