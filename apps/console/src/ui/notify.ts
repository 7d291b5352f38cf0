import { notifications } from '@mantine/notifications';
import { messageOf } from '../api/api-error';

const LOOK = { withBorder: true, closeButtonProps: { 'aria-label': 'Close' } };

export function notifyDone(message: string): void {
  notifications.show({ ...LOOK, color: 'green', role: 'status', message });
}

/** A mutation that fails gets this by itself. */
export function notifyFailure(error: unknown, title = 'That did not work'): void {
  notifications.show({ ...LOOK, color: 'red', autoClose: 10_000, title, message: messageOf(error) });
}
