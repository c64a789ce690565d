import { type ReactNode, useEffect, useRef } from 'react';
import { useLocation } from 'wouter';

/** Starts each new page at its top, for the eye and for the keyboard, as a page load would. */
export function Main({ children }: { children: ReactNode }) {
  const [path] = useLocation();
  const shownPath = useRef(path);
  const main = useRef<HTMLElement>(null);

  useEffect(() => {
    if (shownPath.current === path) return;

    shownPath.current = path;
    main.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, [path]);

  return (
    <main id="main" key={path} ref={main} tabIndex={-1}>
      {children}
    </main>
  );
}
