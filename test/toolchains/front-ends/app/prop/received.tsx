'use client';
import { Status } from '../../model';
import { describe } from '../describe';

export function Received({ status }: { status: Status }) {
  return (
    <>
      <p id="received">{describe(status)}</p>
      <p id="parsed">{describe(Status.parse(status))}</p>
    </>
  );
}
