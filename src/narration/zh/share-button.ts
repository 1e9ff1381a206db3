import type { Catalogue } from '../catalogue.ts';

export const shareButton: Catalogue['shareButton'] = { share: '分享' };
