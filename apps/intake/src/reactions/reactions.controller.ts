import { Answers, ChoiceField, IdParam, notFound, Refuses, Summary } from '@moderato/http';
import { Access, TakesActingUser } from '@moderato/tenancy';
import { Body, Controller, Delete, HttpCode, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { ByAuthor } from '../commenters/author.dto';
import { newcomerView, Participation } from '../commenters/participation';
import { nobodyNamed, PARTICIPATION_REFUSALS } from '../commenters/refusals';
import { ActingSender, type Sender } from '../commenters/sender';
import { CommentStore } from '../comments/comment-store';
import { REACTION_TYPES, reactionsView, viewOfReactions } from './reaction';
import type { Reaction, ReactionsView, ReactionType } from './reaction';
import { ReactionStore } from './reaction-store';

const reactedView = reactionsView.extend(newcomerView.shape);

class NewReaction extends ByAuthor {
  @ChoiceField(REACTION_TYPES, { example: 'heart' })
  type!: ReactionType;
}

@ApiTags('Reactions and reports')
@Access(['site', 'visitor'])
@TakesActingUser()
@Controller('api/v1/comments/:id/react')
export class ReactionsController {
  constructor(
    private readonly participation: Participation,
    private readonly comments: CommentStore,
    private readonly store: ReactionStore,
  ) {}

  @Post()
  @HttpCode(200)
  @Summary('React to a visible comment', "It takes the place of the person's earlier reaction.")
  @Answers(200, reactedView, "The comment's reactions.")
  @Refuses(PARTICIPATION_REFUSALS)
  async reactToComment(
    @IdParam('comment') id: string,
    @Body() { author, type }: NewReaction,
    @ActingSender() sender: Sender,
  ): Promise<z.infer<typeof reactedView>> {
    const person = await this.participation.admit(author, sender);
    const { author_id, isNewcomer, isShadowBanned } = person;
    const view = await this.participation.limited('reactions', sender.site, person, () =>
      this.set(sender, id, author_id, { type, is_counted: !isShadowBanned }),
    );
    return { ...view, ...(await this.participation.tokenFor(sender.site, isNewcomer ? author_id : null)) };
  }

  @Delete()
  @Summary("Take one's reaction away")
  @Answers(200, reactionsView, "The comment's reactions, also if there was none to take away.")
  async removeReaction(
    @IdParam('comment') id: string,
    @ActingSender() sender: Sender,
  ): Promise<ReactionsView> {
    if (!sender.commenter) throw nobodyNamed(sender);
    return this.set(sender, id, sender.commenter.id, null);
  }

  private async set(
    { site }: Sender,
    id: string,
    user_id: string,
    reaction: Reaction | null,
  ): Promise<ReactionsView> {
    const comment = await this.comments.getVisible(site.slug, id, user_id);
    const isChange = reaction !== null || comment.my_reaction !== null;
    const counts = isChange ? await this.store.set({ site, comment, user_id, reaction }) : comment.reactions;
    if (!counts) throw notFound('visible comment');
    return viewOfReactions(counts, reaction);
  }
}
