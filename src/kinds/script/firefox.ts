/** Firefox departs from the standard in two ways that matter to scripts, and no feature tells of either. */
export const isFirefox = ({ defaultView }: Document): boolean =>
  !!defaultView && 'mozInnerScreenX' in defaultView;
