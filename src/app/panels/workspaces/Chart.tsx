import { plot, type PlotOptions } from '@observablehq/plot';
import { useEffect, useRef } from 'react';

/** Draws a chart to the size of its place, and again when that changes. */
export function Chart({ title, options }: { title: string; options: PlotOptions }) {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = host.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(
      ([
        {
          contentRect: { width, height },
        },
      ]) => {
        if (width > 0) element.replaceChildren(plot({ ...options, width, height }));
      },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [options]);
  return (
    <figure className="chart">
      <figcaption>{title}</figcaption>
      <div ref={host} role="img" aria-label={title} />
    </figure>
  );
}
