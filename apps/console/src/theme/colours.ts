import { colorsTuple } from '@mantine/core';

const ramp = (shades: string) => colorsTuple(shades.split(' '));

/** A shade has the same lightness in every hue, so that 7 is readable on white and 3 on the dark surfaces. */
export const COLOURS = {
  ink: ramp('#f3f5ff #e6eaff #d0d6ff #b6bfff #9da7fd #848cf3 #6d74d8 #5458b4 #474a9a #383b7c'),
  green: ramp('#eff9f2 #dbf2e3 #bbe5c9 #95d6ac #71c592 #47b076 #29975e #097846 #05663b #05512e'),
  yellow: ramp('#fcf5eb #f9e9d1 #f3d4a8 #eabb77 #dea347 #c98a09 #aa7404 #865b03 #734d01 #5c3d02'),
  orange: ramp('#fff3ed #ffe5d9 #ffcdb4 #feaf85 #f5935f #e57431 #c95b0a #a04706 #883b04 #6d2f04'),
  red: ramp('#fff3f1 #ffe4e1 #ffcbc5 #feaba4 #fe8880 #f3625d #d74745 #b22b2e #982325 #7a1b1d'),
  blue: ramp('#eff7fe #dbeeff #badefe #93cbfa #70b7f1 #499fe3 #2d86c8 #0a6aa6 #06598e #054772'),
  teal: ramp('#eff8f8 #daf1f0 #b8e3e2 #8fd2d2 #69c1c0 #39abab #0f9293 #0a7373 #066262 #054e4e'),
  violet: ramp('#f9f3fe #f3e5fe #e7cdfb #d8b2f6 #c898ec #b57bdd #9c63c2 #7d49a0 #6b3d89 #55306e'),
  gray: ramp('#f8f7f4 #f1efea #e8e5de #dcd8cf #c9c4b9 #9f9a90 #66625b #55524c #3b3935 #23211f'),
  dark: ramp('#e6e5ec #c4c3d0 #a3a2b3 #8b8a9c #3a3a49 #2e2e3b #252531 #1c1c26 #15151d #101016'),
};
