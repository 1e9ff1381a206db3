/** Apart from `share`, because the first screen needs only this. */
export const shareButton = { share: 'Share' };
