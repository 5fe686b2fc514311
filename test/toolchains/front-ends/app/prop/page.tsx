import { Status } from '../../model';
import { Received } from './received';

export default function Page() {
  return <Received status={Status.PAID} />;
}
