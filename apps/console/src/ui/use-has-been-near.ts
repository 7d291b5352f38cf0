import { useCallback, useState } from 'react';

/** Whether an element has come within a screen of the view, so that a long list fetches only for what is read. */
export function useHasBeenNear() {
  const [hasBeenNear, setHasBeenNear] = useState(false);
  const observe = useCallback((element: Element | null) => {
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) setHasBeenNear(true);
      },
      { rootMargin: '100% 0px' },
    );
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [hasBeenNear, observe] as const;
}
