export type { Product } from './back-end';
