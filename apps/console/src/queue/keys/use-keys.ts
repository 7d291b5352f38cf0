import { useWindowEvent } from '@mantine/hooks';
import { useNavigate, useSearchParams } from 'react-router';
import { MODERATORS } from '../../session/roles';
import { useSiteScope } from '../../session/site-scope';
import { COMMANDS, prepare } from '../acting/commands';
import { revealCursor } from '../card/reveal-cursor';
import { addressOf } from '../filters/view-tabs';
import { VIEW_NAMES } from '../filters/views';
import { shownOf } from '../list/row';
import { showHelp, useAreKeysOn } from './help';
import { SHORTCUTS, type Surroundings } from './shortcuts';

const TAKES_KEYS = 'input:not([type=checkbox]), textarea, select, [role=menu], [role=dialog]';
const MOVES_THE_FOCUS = ['o', '/', 'Escape'];

export function useKeys(surroundings: Surroundings): void {
  const [areKeysOn] = useAreKeysOn();
  const { may } = useSiteScope();
  const navigate = useNavigate();
  const [parameters] = useSearchParams();

  function actionFor({ key, repeat }: KeyboardEvent): (() => void) | undefined {
    const shortcut = SHORTCUTS.find((one) => one.key === key && (!one.isForModerators || may(MODERATORS)));
    if (repeat && !shortcut?.repeats) return undefined;
    if (shortcut) return () => shortcut.run(surroundings);
    if (key === '?') return showHelp;
    const view = VIEW_NAMES[Number(key) - 1];
    if (view) return () => void navigate(addressOf(view, parameters));
    const command = COMMANDS.find((one) => one.key === key);
    const comments = surroundings.list.targets.map(shownOf).filter(({ site }) => may(MODERATORS, site));
    return command && prepare(command, surroundings, comments);
  }

  useWindowEvent('keydown', (event) => {
    const { target, ctrlKey, metaKey, altKey, key } = event;
    // Some layouts need AltGr for a character, and Windows reports that as Ctrl and Alt.
    const isChord = metaKey || ((ctrlKey || altKey) && !event.getModifierState('AltGraph'));
    if (!areKeysOn || isChord || (target instanceof Element && target.closest(TAKES_KEYS)) || isDialogOpen())
      return;
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
    if (!MOVES_THE_FOCUS.includes(key)) revealCursor();
  });
}

function isDialogOpen(): boolean {
  return document.querySelector('[aria-modal=true]') !== null;
}
