import classes from './shell.module.css';

/** A metronome, for the tempo that the product is named after. */
export function Logo() {
  return (
    <div className={classes.logo}>
      <svg
        viewBox="0 0 24 24"
        width="26"
        height="26"
        fill="none"
        strokeWidth="1.8"
        strokeLinecap="round"
        strokeLinejoin="round"
        aria-hidden
      >
        <path d="M9.5 3h4l5 18h-14zM6 16.5h11" stroke="currentColor" />
        <path d="M11.5 16.5 20 5" stroke="var(--mantine-color-yellow-4)" />
        <circle cx="17.8" cy="8" r="2.1" fill="var(--mantine-color-yellow-4)" />
      </svg>
      Moderato
    </div>
  );
}
