import { unstable_cache } from 'next/cache';
import { findOrder } from '../../orders';
import { cachedOrder } from '../cached-order';
import { describe } from '../describe';

const findWithoutCodec = unstable_cache(findOrder, ['without-codec']);

export default async function Page() {
  return (
    <>
      <p id="with-codec">{describe((await cachedOrder(1)).status)}</p>
      <p id="without-codec">{describe((await findWithoutCodec(1)).status)}</p>
    </>
  );
}
