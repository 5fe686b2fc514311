// The eleven states of a TCP connection. Events that start with `got` are segments that arrive.
import { stateMachine } from 'enumerion';

export enum TcpState {
  CLOSED,
  LISTEN,
  SYN_SENT,
  SYN_RECEIVED,
  ESTABLISHED,
  FIN_WAIT_1,
  FIN_WAIT_2,
  CLOSE_WAIT,
  CLOSING,
  LAST_ACK,
  TIME_WAIT,
}

export const tcp = stateMachine(TcpState, {
  field: 'state',
  events: {
    listen: { from: 'CLOSED', to: 'LISTEN' },
    connect: { from: ['CLOSED', 'LISTEN'], to: 'SYN_SENT' },
    gotSyn: { from: ['LISTEN', 'SYN_SENT'], to: 'SYN_RECEIVED' },
    gotSynAck: { from: 'SYN_SENT', to: 'ESTABLISHED' },
    gotAck: [
      { from: 'SYN_RECEIVED', to: 'ESTABLISHED' },
      { from: 'FIN_WAIT_1', to: 'FIN_WAIT_2' },
      { from: 'CLOSING', to: 'TIME_WAIT' },
      { from: 'LAST_ACK', to: 'CLOSED' },
    ],
    gotFin: [
      { from: 'ESTABLISHED', to: 'CLOSE_WAIT' },
      { from: 'FIN_WAIT_1', to: 'CLOSING' },
      { from: 'FIN_WAIT_2', to: 'TIME_WAIT' },
    ],
    close: [
      { from: ['LISTEN', 'SYN_SENT'], to: 'CLOSED' },
      { from: ['SYN_RECEIVED', 'ESTABLISHED'], to: 'FIN_WAIT_1' },
      { from: 'CLOSE_WAIT', to: 'LAST_ACK' },
    ],
    timeout: { from: 'TIME_WAIT', to: 'CLOSED' },
  },
});
