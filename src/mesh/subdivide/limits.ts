/** The most divisions that an element's edge is cut into. The page needs this, and none of the kernels that use it. */
export const MOST_DETAIL = 32;
