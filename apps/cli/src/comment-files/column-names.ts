const names = (list: string) => list.split(' ');

/**
 * The usual names of each column, best first, in lower case and without separators. A bare `id` is the
 * comment's own, so it is not here.
 */
export const USUAL_NAMES = {
  text: names(
    'content commentcontent text commenttext body commentbody comment message messagetext textoriginal ' +
      'textdisplay review reviewtext comments',
  ),
  name: names(
    'authorname author commentauthor authordisplayname username user name displayname fullname commenter ' +
      'nickname nick authorusername userusername authorlogin userlogin screenname',
  ),
  id: names('authorid userid commentauthorid'),
  email: names('authoremail commentauthoremail useremail email emailaddress mail'),
  url: names('authorurl commentauthorurl userurl authorwebsite website homepage url'),
  ip: names('authorip commentauthorip userip ip ipaddress remoteaddr'),
  userAgent: names('authoruseragent useragent commentagent'),
  targetType: names('targettype'),
  targetId: names('targetid commentpostid postid articleid threadid videoid'),
};

export type Role = keyof typeof USUAL_NAMES;

/** `Author Name`, `author_name`, `authorName` and `author.name` are one name. */
export function plainName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}_.:*-]/gu, '');
}
