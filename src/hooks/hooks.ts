import type {
  HeadInput,
  LinkInput,
  Maybe,
  MetaInput,
  OneOrMany,
  ScriptInput,
  TextInput,
  TitleTemplate,
} from '../tags/input';
import { useEntry } from './use-entry';

/** Sets anything in the head, and the attributes of `<html>` and `<body>`, while mounted. */
export function useHead(input: Maybe<HeadInput>): void {
  useEntry('useHead', input);
}

/** Sets the title. It goes through the current template. */
export function useTitle(title: TextInput): void {
  useEntry('useTitle', { title });
}

/** Sets the template for titles: `'%s | Shop'`, or a function of the title. */
export function useTitleTemplate(template: Maybe<TitleTemplate>): void {
  useEntry('useTitleTemplate', { titleTemplate: template });
}

/** Sets the `lang` attribute of `<html>`. */
export function useLang(lang: Maybe<string>): void {
  useEntry('useLang', { lang });
}

/** Sets one `<meta>`, or several. */
export function useMeta(meta: OneOrMany<MetaInput>): void {
  useEntry('useMeta', { metas: meta });
}

/** Sets one `<link>`, or several. */
export function useLink(link: OneOrMany<LinkInput>): void {
  useEntry('useLink', { links: link });
}

/** Adds one `<script>`, or several. Each runs once for each document. */
export function useScript(script: OneOrMany<ScriptInput>): void {
  useEntry('useScript', { scripts: script });
}
