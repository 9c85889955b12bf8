import type { Combine } from '../../core/model';
import { isShown } from '../../core/resolve';
import { COMBINE } from '../../kinds/meta/meta';

/** The field by which a meta makes its content from the content that it overrides, or from `''`. */
export const refining = (
  refine: (below: string) => string | undefined,
): { [COMBINE]: Combine } => ({
  [COMBINE]([tag], below) {
    // The page's own tag is left out, because a server's resolver does not know it.
    const overridden = below.find((other) => other.entry && isShown(other));
    const content = refine(`${overridden?.attributes.content ?? ''}`);
    return content ? [{ ...tag!, attributes: { ...tag!.attributes, content } }] : [];
  },
});
