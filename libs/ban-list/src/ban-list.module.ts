import { Module } from '@nestjs/common';
import { BanList } from './ban-list';
import { BanListConsumer } from './ban-list.consumer';

@Module({ controllers: [BanListConsumer], providers: [BanList], exports: [BanList] })
export class BanListModule {}
