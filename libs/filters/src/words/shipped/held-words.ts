import type { WordsConfig } from '@moderato/policy';
import { forms, withAndWithoutAccents } from './forms';

type Category = WordsConfig['hold']['categories'][number];

const I_WILL = "(i will|i'll|ill|i am going to|i'm going to|im going to|i'm gonna|im gonna|we will|we'll)";
const YOU_ARE = "(you are|you're|youre|ur)";

/** Slurs and set phrases with hardly an innocent use: a start, not a classifier. Model-written. */
const HELD: Record<Category, { en: string; cs: string }> = {
  hate: {
    en: `
      (nigger|faggot|kike|wetback|raghead|towelhead|beaner|gook|jigaboo|paki|shemale)(|s), trannies
      heil hitler, sieg heil, hitler was right, white power, race traitor(|s), subhuman scum
      (gas|kill|exterminate) (the|all|all the) (jews|muslims|blacks|whites|gays|arabs|immigrants|gypsies)
      death to (|all )(jews|muslims|gays|arabs), go back to (africa|your own country)`,
    cs: `
      negr(|ovi|ům|y), buzerant(|a|e|i|ů|ům|y), cigoš(|e|i|ů|ům), židá(k|ka|ku|ci|ků|ky)
      (cikáni|cikány|cigáni|cigány|židi|židy|židé|muslimové|muslimy) do plynu
      čern(á|é|ý) (huba|huby|svině), smrt (židům|cikánům|muslimům)`,
  },
  threats: {
    en: `
      ${I_WILL} (|fucking )(kill|murder|stab|strangle|rape|hurt) (you|u|your family|your kids)
      ${I_WILL} (hunt you down|beat you up|slit your throat|break your neck|burn your house down)
      ${I_WILL} find you and kill you, i know where you live, ${YOU_ARE} (a dead man|dead meat)
      you deserve to (die|be shot|be raped)`,
    cs: `
      (zabiju|zabiji|zabijem|zabijeme|podříznu|zastřelím|oddělám|uškrtím|znásilním|zmlátím) (tě|vás)
      (tě|vás) (zabiju|zabiji|podříznu|zastřelím|oddělám|uškrtím|znásilním|zmlátím)
      vím(|e) kde bydlí(š|te), rozbiju ti (hubu|držku), podpálím ti (barák|dům), zasloužíš (|si )(chcípnout|smrt)`,
  },
  explicit: {
    en: `
      (blowjob|handjob|rimjob|cumshot|gangbang|creampie)(|s), bukkake, deepthroat, jailbait, send (|me )nudes
      (child|free|teen|hardcore) porn, (porn|xxx|sex) (video|videos|pics|cam|cams), suck my (dick|cock)
      lick my pussy, anal sex`,
    cs: `
      vyku(ř|řte) mi (ho|péro|ptáka), kuř mi (péro|ptáka), (ošukám|vyšukám|omrdám|ojedu) (tě|ji)
      šukačk(a|u), mrdačk(a|u|y), dětsk(é|ý) porno, porno (video|videa|zdarma), anální sex
      pošli (|mi )nahé fotky`,
  },
  harassment: {
    en: `
      kill (yourself|urself), kys, (go|please) (hang yourself|die in a fire), hope you (die|get cancer)
      (nobody|no one) (loves you|will miss you|would miss you), you should (|just )die, drink bleach
      ${YOU_ARE} (worthless|a waste of oxygen|a waste of space|a retard|retarded)`,
    cs: `
      zab(ij|te) se, (jdi|běž) se (zabít|oběsit), oběs se, chcípn(i|ěte), (doufám že|ať) chcípneš
      nikdo tě nemá rád, (jsi|seš) (nula|odpad|retard|zrůda)`,
  },
};

export function heldWords(category: Category): string[] {
  const { en, cs } = HELD[category];
  // Commas part the terms above, and Czech puts one before these two words.
  const czech = forms(cs).flatMap((term) => [term, term.replace(/ (kde|že) /, ', $1 ')]);
  return [...forms(en), ...withAndWithoutAccents(czech)];
}
