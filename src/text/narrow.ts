/** ASCII and our own symbols take one column each, which spares most text the slow general case. */
export const NARROW = /^[ -~·…←-↓↻─-▟≈▲▶▼◀◆○●◐]*$/;
