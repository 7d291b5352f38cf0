import type { Actor } from '@moderato/events';
import { Answers, IdParam, PageQuery, pageSchema, Refuses, Summary, type Page } from '@moderato/http';
import { Access, ADMINS, CurrentActor, CurrentCaller, CurrentSite } from '@moderato/tenancy';
import type { Caller, Site } from '@moderato/tenancy';
import { Body, Controller, Delete, Get, Patch, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { pageAmong } from '../page-among';
import { Staff } from './staff';
import { RoleChoice, staffView, type StaffView } from './staff.dto';

@ApiTags('Staff')
@Access(ADMINS)
@Controller('api/v1/admin/staff')
export class StaffController {
  constructor(private readonly staff: Staff) {}

  @Get()
  @Summary("List a site's staff")
  @Answers(200, pageSchema(staffView), 'In the order in which they joined.')
  async listStaff(@CurrentSite() { slug }: Site, @Query() query: PageQuery): Promise<Page<StaffView>> {
    return pageAmong(query, await this.staff.list(slug));
  }

  @Patch(':id')
  @Summary("Change a staff member's role")
  @Answers(200, staffView, 'The new role holds within a second.')
  @Refuses({ 409: '`last_admin`' })
  changeRole(
    @CurrentSite() { slug: site }: Site,
    @IdParam('staff member') id: string,
    @Body() { role }: RoleChoice,
    @CurrentCaller() caller: Caller,
    @CurrentActor() by: Actor,
  ): Promise<StaffView> {
    return this.staff.setRole({ site, id, role, caller, by });
  }

  @Delete(':id')
  @Summary('Remove a staff member from a site', 'Their account, and their roles on other sites, stay.')
  @Answers(200, staffView, 'The member as they were.')
  @Refuses({ 409: '`last_admin`' })
  removeStaff(
    @CurrentSite() { slug: site }: Site,
    @IdParam('staff member') id: string,
    @CurrentCaller() caller: Caller,
    @CurrentActor() by: Actor,
  ): Promise<StaffView> {
    return this.staff.setRole({ site, id, role: undefined, caller, by });
  }
}
