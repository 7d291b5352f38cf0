import { forms } from './forms';

/**
 * naughty-words lists what a picture search should not suggest, which takes in medicine, news and cookery.
 * These are not masked. The choice is a model's, and thorough for English and Czech only.
 */
export const EVERYDAY_WORDS: Record<string, string[] | undefined> = {
  en: forms(`
    alaskan pipeline, anal, anus, auto erotic, autoerotic, baby batter, baby juice, ball kicking, bareback
    barely legal, barenaked, bastinado, bbw, bdsm, bestiality, big black, big breasts, bondage, boob, busty
    butt, cialis, clitoris, cornhole, date rape, deep throat, dog style, domination, dominatrix, ejaculation
    erotic, erotism, escort, eunuch, fecal, fingering, genitals, girl on, girl on top, god damn, grope, guro
    hard core, hardcore, homoerotic, hooker, horny, hot chick, how to kill, how to murder, huge fat, incest
    intercourse, jelly donut, kinky, leather restraint, lolita, lovemaking, make me come, masturbat(e|ing|ion)
    menage a trois, mong, mr hands, negro, neonazi, nipple(|s), nsfw, nsfw images, nude, nudity, nutten
    octopussy, orgasm, orgy, p(ae|e)dophile, panties, panty, pegging, penis, playboy, poof, poon, porn(|o|ography)
    rape, raping, rapist, rectum, s&m, sadism, santorum, scat, scissoring, semen, sex(|o|y|ual|ually|uality)
    gay sex, shota, shrimping, skeet, smut, snatch, snowballing, sodomy, spastic, spread legs, spunk, strap on
    strappado, strip club, suck(|s), swastika, swinger, tainted love, taste my, threesome, tied up, tight white
    tit, tongue in a, topless, tushy, twink, twinkie, undressing, vagina, viagra, vibrator, voyeur, vulva
    white power, wrapping men, xx, xxx, yaoi
  `),
  // From "pica" on, these are forms without accents that are words of their own, in Czech or elsewhere.
  cs: forms(`
    bordel, čumět, dršťka, držka, flundra, píchat, žrát
    pic(a|e|i|u|o|ou|am|ach|ami|us), kurve, kunde, debile, debili, seru, serou, seres, poser, naser, sousta, soustal
  `),
  de: forms('bonze, fratze, kimme, lümmel, mufti, nackt, orgasmus, penis, popel, rosette, schiesser, vögeln'),
  es: forms(`
    asesinato, asno, concha, drogas, esperma, heroína, infierno, maciza, martillo, nazi, orina, prostituta
    racista, sádico, semen, sexo, travesti, trio, vulva
  `),
  fr: forms('baiser, bourré, bourrée, clitoris, folle, gerbe, gueule, jouir, meuf, pédale, ramoner, tanche'),
  it: forms(`
    bagnarsi, balle, battere, biga, cadavere, cozza, fava, finocchio, mona, monta, montare, nave scuola, palle
    pesce, pisello, pompa, porco, quaglia, regina, sbattere, scopare, sega, spagnola, tirare, vacca, vangare
  `),
  ja: forms(
    'sm, xx, 3p, グロ, なめ, ホモ, 嫌い, 拷問, 支配, 人種, 挿入, 脱衣, 直腸, 奴隷, 覗き, 縛り, 噴出, 誘惑, 裸, 卍, 女の子',
  ),
  ko: forms('고자, 노모, 보지, 유모, 자위, 자지, 호로'),
  nl: forms(`
    aftrekken, anita, asbak, balen, bekken, beurt, de ballen, de hond uitlaten, gat, gras maaien, hol, johny
    matje, muts, naaien, naakt, nicht, paal, palen, poot, pot, schatje, spuiten, standje, toeter, zaadje, zuigen
  `),
  pl: forms('dmuchać, jajko'),
  pt: forms(`
    aborto, amador, aranha, ariano, bissexual, burro, camisinha, cerveja, cocaína, comer, consolo, fecal
    frango assado, heroína, heterosexual, homem gay, homosexual, inferno, lésbica, mama, pau, pinto, saco, torneira
  `),
  ru: forms(
    'byk, gol, бугор, голый, другой дразнится, какая разница, мент, обнаженный, секс, фига, хапать, хрен',
  ),
  th: forms('กู, ขี้, หี'),
  tr: forms('am, ana, mal'),
  zh: forms(
    '乳, 卵, 卵子, 奶, 奸, 姦, 幹, 性, 淫, 爛, 逼, 柒, 鳩, 撚, 成人, 激情, 祖宗, 老二, 老母, 月经, 精子, 刚度, 交配, 靠背, 你妈, 他妈, 妈的',
  ),
};
