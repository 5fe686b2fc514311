'use client';
import { Enum } from 'enumerion';
import { useEffect, useState } from 'react';
import { Status } from '../../model';

class Unnamed extends Enum<typeof Unnamed> {
  static readonly ONLY = new Unnamed();
  static {
    this.seal();
  }
}

function messageOf(parse: (input: unknown) => unknown): string {
  try {
    return `accepted as ${String(parse('zz'))}`;
  } catch (error) {
    return (error as Error).message;
  }
}

export default function Page() {
  // The messages must come from the browser's bundle, and not from the server's.
  const [isInBrowser, setIsInBrowser] = useState(false);
  useEffect(() => setIsInBrowser(true), []);
  if (!isInBrowser) return null;
  return (
    <>
      <p id="named">{messageOf(Status.parse)}</p>
      <p id="unnamed">{messageOf(Unnamed.parse)}</p>
    </>
  );
}
