export { isFor, LINK_DAYS, MailLinks, type LinkAction, type MailLink } from './mail-links';
export { moderatorsOf, type Moderator } from './moderators';
