import type { ReactNode } from 'react';

// Otherwise the build would render each page, and fill the cache before the first request.
export const dynamic = 'force-dynamic';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
