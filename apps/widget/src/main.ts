import { CommentsElement } from './element/comments-element';

const NAME = 'moderato-comments';

// A page may well include the script once for each widget.
if (!customElements.get(NAME)) customElements.define(NAME, CommentsElement);
