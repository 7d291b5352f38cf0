// Model-written, from general knowledge of how people and comment bots write.

/** Praise that fits any page. People write it too, so it tells only beside a link. */
export const FLATTERY = `
(nice|great|good|awesome|amazing|wonderful|excellent|fantastic|informative|useful|helpful|interesting|valuable|superb|brilliant|impressive|lovely|outstanding|beautiful|best|quality|fabulous|incredible|insightful|marvelous|terrific)_(post|posts|article|articles|blog|blogs|information|info|content|website|site|weblog|sharing|share|write_up|read)
(thanks|you|thankyou|lot|much|thx)_for_(sharing|share|posting|providing|the_information|this_information|the_info|the_share|this_post|this_article)
keep_(it_up|sharing|posting|writing|blogging|updating|on_sharing|up_the) (very|really|so|quite|more)_informative well_written
(your|this)_(blog|weblog|website|web_site|webpage|web_page|site)_(is|and|has|was) (like|love|enjoyed|enjoy|found|reading|read|visit|visiting|across|upon)_(your|this)_(blog|website|site|article|articles|post|posts|content|writing)
appreciate_(your|this|the)_(effort|efforts|work|post|article|blog) (such_a|such_an|such)_(nice|great|wonderful|amazing|informative|useful|good)
looking_forward_to_(reading|more|your) (this|such)_(type|kind)_of_(information|post|article|content|info) (good|great|nice)_(work|job)
lot(|s)_of_(information|knowledge) (this|your)_(information|valuable) glad_(i|to)_(found|find) all_the_best
`;

/** The stock wording of comment templates, and of the tools that swap their words for synonyms. */
export const BOILERPLATE = `
weblog fastidious blogosphere bookmarked bookmarking bookmark_(your|this|it) (your|the)_rss_feed (this|your)_(paragraph|piece_of_writing|submit|put_up|publish)
piece_of_writing web_(site|page)_(is|and|daily|regularly) blog_(audience|visitors|viewers|people|users) (internet|web)_(people|viewers|visitors|users|site)
go_to_see pay_a_(visit|quick_visit) (truly|genuinely|actually|in_fact)_(fastidious|pleasant|remarkable|amazing|awesome|nice)
stumbled_upon_(your|this) subject_matter writing_(skills|style|talents|abilities) (surfing|browsing)_(online|around|the_web|the_internet)
my_(cousin|brother)_(recommended|suggested) recommended_this_(blog|website|web) starting_my_own_blog my_own_(blog|weblog|site|website)_(and|soon)
off_topic_but (visit|come)_(again|back_again|back_for_more) (upcoming|future|forthcoming|further)_(post|posts|articles|updates) (hey|hello|hi)_there_i
howdy hiya ahaa wonderful_(goods|items|points|issues) shout_out_and (fellow|other|aspiring|famous)_(blogger|bloggers|writers)
on_the_(topic|subject)_of_this (regarding|concerning)_this_(topic|post|article) (certainly|definitely|surely|undoubtedly)_(bookmark|digg|recommend|be_back|return|come_back)
share_(it|this)_with_my_friends (admin|webmaster|webmasters|site_owner|website_owner) nice_one_for extremely_(helpful|useful|impressed|well)
much_obliged really_thank_you thanks_again_(awesome|cool|great|fantastic|really|much|keep|will|want) (blog|article)_(post|article)_(thanks|really|much)
`;

export const SOLICITATION = `
(visit|check_out|check|see|to|at|surf_to|review|by|take_a_look_at|here_is|here_s|also)_my_(site|website|web|webpage|homepage|page|channel|profile|weblog|videos|video|music)
(visit|surf_to|stop_by|review|here_is|look_into)_my_blog my_(homepage|web_blog|web_site|webpage|web_page) (visit|check|check_out|on|at|to)_our_(site|website|blog|page|store)
we_(offer|provide|supply|sell|deliver|specialize|specialise|are_providing|are_offering|are_the_best|are_a_leading) our_(services|service|products|experts|clients|customers|prices|professional)
(contact|call|email|visit|join|whatsapp)_(us|him|now|today) (order|buy|shop|book|apply|register|sign_up|download)_(now|today) click_(here|on_the_link|the_link|below)
(best|lowest|low|affordable|reasonable|cheap|competitive)_(price|prices|rates|cost) free_(shipping|trial|quote|consultation|gift) limited_time
for_more_(information|details|info)_(visit|click|please|contact) (subscribe_to|sub_to|follow)_(me|my) please_(subscribe|visit) money_back 100_(free|guaranteed|safe)
high_quality free_of_cost hope_you_are_doing_well unsubscribe opt_out dear_(sir|madam|friend) business_(proposal|owner) (your|more)_(traffic|leads|ranking|rankings) leading_(provider|company|manufacturer) is_one_of_the_(best|leading|top)
наш(а|ей)_компани(я|и) предлагаем наш(ем|)_сайт(|е) пиши(|те)_(в|мне) в_(лс|личку|личные) подробнее по_ссылке переходи(|те) обращайтесь
`;

/** Marks of someone who has read the page and answers it. */
export const DISCUSSION = `
i_(think|thought|guess|agree|disagree|suspect|suppose|wonder|tried|noticed|meant|mean|prefer|assume|ran|used|use|wrote|ended|added|changed|fixed|get|got)
i_(don|didn|can|couldn|wouldn|haven)_t (doesn|didn|isn|wasn|wouldn|shouldn|won|aren)_t you_(mean|said|mention|mentioned|wrote|could|might|should|re_right|are_right)
but however though although instead otherwise because unless whereas except rather probably maybe perhaps anyway actually
typo mistake wrong correct(|ed) fixed broken missing workaround example question answer explain(|s|ed) explanation confus(ed|ing) sorry
btw fyi imo imho iirc afaik fwiw lol hmm oops yep yeah nope ok e_g i_e
(how|why|what|where)_(do|does|did|would|can|is|about|if) is_(there|it_possible) any_(idea|ideas|chance|plans|thoughts) (could|can|did|have)_you
saved_(me|my) (works|worked)_(for_me|fine|great|like|perfectly)
`;

export const TECHNICAL = `
api(|s) sdk cli ide json xml yaml html css js javascript typescript sql regex http https url(|s) uri ssl tls dns utf ascii unicode
git github repo repository commit branch merge pull_request npm nuget gem pip docker linux ubuntu bash shell terminal vim emacs
python ruby rust golang java php perl dotnet asp jquery react node rails django jekyll hugo markdown latex visual_studio
compile(|r|d|s) runtime debug(|ger|ging) exception(|s) error(|s) bug(|s) stack_trace null undefined boolean integer string(|s) array(|s)
function(|s) method(|s) class(|es) interface object(|s) variable(|s) parameter(|s) argument(|s) constructor namespace attribute(|s)
propert(y|ies) callback async thread(|s) query schema syntax parser config configuration plugin(|s) library framework module
controller template(|s) script(|s) code snippet implementation refactor(|ing) unit_test(|s|ing) dependency dependencies
server browser cache directory folder file(|s) header(|s) request response default version install(|ed) build deploy(|ed)
equation(|s) theorem proof matrix matrices vector(|s) operator(|s) algorithm(|s) derivative integral formula probability
voltage circuit(|s) frequency coefficient(|s) polynomial linear
`;

/** What a helpful link's text says, when it does not name its page. */
export const POINTERS = `
here this that these link(|s) post article blog page docs documentation source code example sample demo issue answer question
comment thread discussion paper spec wiki wikipedia gist repo tutorial guide screenshot part section see wrote
`;
