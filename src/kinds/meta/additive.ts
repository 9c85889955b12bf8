// Metas that add up for whoever reads them. A browser enforces every policy and joins every trial,
// and a service looks among all tokens for its own. Replacing one would undo another's work.
import type { Combine } from '../../core/model';

export const ADDITIVE =
  /^EQUIV\|(content-security-policy|origin-trial|(accept|delegate)-ch)|verif(y|ication)|^(msvalidate|fb:(admins|pages)|google-adsense-account)/;

/** Each content shows once. A list with an `omit` starts afresh. */
export const addUp: Combine = (list, below) =>
  list.some((tag) => tag.omit)
    ? list
    : [
        ...new Map(
          [...below, ...list].map((tag) => [tag.omit || tag.attributes.content, tag]),
        ).values(),
      ];
