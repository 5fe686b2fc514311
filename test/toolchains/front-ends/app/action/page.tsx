'use client';
import { useEffect, useState } from 'react';
import { Status } from '../../model';
import { setStatus } from '../actions';
import { describe } from '../describe';
import { describeArgument, returnMember, returnOrder } from './member-actions';

async function callActions(): Promise<Record<string, string>> {
  return {
    name: describe(Status.fromName(await setStatus(1, Status.PAID.name))),
    unknown: await setStatus(1, 'LOST' as never).catch(() => 'rejected'),
    argument: await describeArgument(Status.PAID),
    result: await returnMember().then(describe, () => 'rejected'),
    nested: describe((await returnOrder()).status),
  };
}

export default function Page() {
  const [results, setResults] = useState<Record<string, string>>({});
  useEffect(() => void callActions().then(setResults), []);
  return Object.entries(results).map(([id, text]) => (
    <p key={id} id={id}>
      {text}
    </p>
  ));
}
