import { guardTyping, typingChanged } from '../state/typing';

type TextBox = HTMLInputElement | HTMLTextAreaElement;

export interface FormGuard {
  /** To attach to the element around the form's fields. */
  watch: (fields: HTMLElement) => () => void;
  /** Says that what was typed has been taken. */
  forget: () => void;
}

/** Keeps what is typed in a form from being dropped by Save, Close or a menu command. Call as the form is made. */
export function guardForm(title: () => string): FormGuard {
  const textAtFirst = new Map<TextBox, string>();
  const isUnderWay = (): boolean =>
    [...textAtFirst].some(([box, text]) => box.isConnected && box.value !== text);
  guardTyping({ isUnderWay, title });

  function noteText({ target }: Event): void {
    const isBox = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (isBox && !textAtFirst.has(target)) textAtFirst.set(target, target.value);
  }

  return {
    watch(fields) {
      const listening = new AbortController();
      fields.addEventListener('beforeinput', noteText, { signal: listening.signal });
      fields.addEventListener('input', typingChanged, { signal: listening.signal });
      return () => listening.abort();
    },
    forget() {
      textAtFirst.clear();
      typingChanged();
    },
  };
}
