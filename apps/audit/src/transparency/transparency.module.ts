import { Module } from '@nestjs/common';
import { Transparency } from './transparency';
import { TransparencyController } from './transparency.controller';

@Module({ controllers: [TransparencyController], providers: [Transparency] })
export class TransparencyModule {}
