// Model-written, from general knowledge of what comment spam sells.

/** Seldom named under an article by anyone who is not selling them. */
export const SPAM_TRADES = `
viagra cialis levitra kamagra sildenafil tadalafil vardenafil propecia finasteride xanax valium tramadol ambien
phentermine adderall modafinil oxycodone hydrocodone percocet clomid accutane amoxicillin doxycycline azithromycin
zithromax prednisone ivermectin stromectol hydroxychloroquine plaquenil lasix nolvadex metformin gabapentin synthroid
lisinopril valtrex cipro flagyl priligy dapoxetine albuterol neurontin semaglutide pharmac(y|ies) drugstore
(no|without|without_a)_prescription erectile (male|penis)_(enhancement|enlargement) (diet|ed)_pills weight_loss keto
garcinia steroids anabolic cbd thc kratom cannabis marijuana hemp_oil gummies vape(|s) e_liquid anti_aging
casino(|s) kasino cazino gambling betting sportsbook baccarat roulette blackjack jackpot poker slot_(online|machine|machines|games|gacor)
online_slot(|s) free_spins no_deposit sports_bet bookmaker(|s) 1xbet mostbet melbet 1win bet365 sbobet ufabet togel judi
gacor maxwin situs taruhan bandar pkv domino(qq|99) satta matka lottery bahis (agen|daftar)_(bola|slot) nhà_cái cá_cược
porn(|o|star|hub) xxx hentai milf(|s) nude(|s) escort(|s) call_girl(|s) sex(y|cam|chat) sex_(cam|chat|dating|toys|doll|dolls|video|videos)
(adult|online|free)_dating dating_(site|sites|app) hookup camgirl(|s) webcam_girls onlyfans erotic(|a) anal pussy blowjob
(hot|naked|single)_(girls|women) (mail_order|russian)_brides bokep
payday (personal|instant|quick|cash|term|title|business|online)_loan(|s) cash_advance (bad|repair)_credit credit_repair
debt_(relief|consolidation) (car|auto|life|health)_insurance insurance_quote(|s) forex binary_option(|s) trading_(signals|robot|bot)
(make|earn|making|earning)_money (passive|extra|earn)_income monetize_your go_viral get_rich (crypto|bitcoin)_(investment|recovery|trading|mixer) airdrop
recovery_expert hire_a_hacker spell_caster love_spell(|s) vashikaran astrologer psychic black_magic herbal_(cure|medicine)
essay(|s)_(writing|writer|writers|help|service|online) (write_my|buy|custom|college|cheap)_(essay|essays|paper) essay(|s)
(assignment|homework|dissertation|thesis|coursework)_(help|helper|writing|writer|writers|expert|experts) writing_service(|s)
paper_writ(er|ers|ing) resume_writing ghostwrit(er|ers|ing) take_my_(online|exam|class) exam_dumps braindumps
backlink(|s) link_building seo_(service|services|company|agency|expert|packages) guest_post(|s|ing) digital_marketing
buy_(followers|likes|instagram|traffic|subscribers) (instagram|tiktok)_followers smm_panel xrumer xevil targeted_(traffic|visitors)
replica(|s)_(watch|watches|bags|handbags) rolex louis_vuitton michael_kors louboutin moncler ray_ban oakley uggs gucci
canada_goose air_(max|jordan) yeezy jerseys handbags (factory|online)_outlet fake_(id|passport|diploma) counterfeit
mod_apk apk keygen warez (crack|cracked)_(download|version|software) (license|serial|activation)_key_free robux v_bucks
(coin|coins|gems|card|code)_generator hack_(tool|apk) (movies|movie)_(online|download) 123movies putlocker iptv ringtone(|s)
(customer_care|helpline|toll_free|support_phone|tech_support|customer_service|customer_support)_number com_(setup|activate)
printer_(offline|support|setup) quickbooks_(support|error) packers_(and_|)movers clipping_path
training_(in|institute|institutes) (course|courses|classes|institute|company|services)_in_(chennai|bangalore|hyderabad|pune|delhi|noida|mumbai|india|dubai)
(online|certification)_training (app|web|software|website)_development_(company|services|agency) (injury|accident|divorce)_(lawyer|lawyers|attorney)
казино ставки букмекер(|ская|ов) слоты игровые_автоматы порно секс интим проститутки знакомств(|а) эскорт виагра займ(|ы)
кредит(|ы) заработ(ок|ка|ать|ку) доход(|а|ом) криптовалют(а|ы|е|у) купить_диплом прогон продвижение раскрутка промокод
kredit potenzmittel apotheke spielautomaten préstamos apuestas apostas cassino farmacia pharmacie kasyno pożyczk(a|i)
赌场 博彩 彩票 百家乐 娱乐城 代写 代开 发票 色情 娛樂城 カジノ 出会い 激安 ブランド スーパーコピー
카지노(|사이트) 바카라(|사이트) 토토(|사이트) 먹튀(|검증) 슬롯(|사이트) 출장(안마|마사지) 안전놀이터 메이저사이트 บาคาร่า สล็อต คาสิโน แทงบอล
`;

/** Ordinary in a sentence, and telling in a name, an address or a link's text. */
export const BUSINESS_WORDS = `
buy cheap(|est) discount(|s) coupon(|s) promo deals sale wholesale price(|s) pricing shop(|ping) store outlet order
best top online free affordable luxury premium professional official review(|s) near_me for_sale
service(|s) company companies agency solutions supplier(|s) manufacturer(|s) dealer(|s) contractor(|s) consultant(|s) consultancy
ltd llc pvt rental(|s) rent hire repair(|s) installation removal cleaning cleaner(|s) maintenance delivery
plumb(er|ers|ing) roof(er|ers|ing) locksmith electrician hvac towing movers moving landscaping flooring fencing concrete
drywall remodeling renovation pest_control garage carpet furniture mattress kitchen appliance(|s) gutter(|s) solar painters
dentist(|s) dental clinic hospital surgery surgeon doctor therapy treatment rehab massage spa salon beauty skin hair
health fitness diet supplement(|s) pills nutrition yoga medical
lawyer(|s) attorney(|s) law_firm insurance loan(|s) mortgage credit finance invest(ment|ing) trading bitcoin crypto wallet money cash tax
real_estate realty realtor propert(y|ies) apartment(|s) condo(|s) villa(|s) homes hotel(|s) resort travel tour(|s) holiday(|s)
vacation flight(|s) airline(|s) ticket(|s) booking taxi cab limo visa safari umrah
fashion clothing dress(|es) shoes boots jacket(|s) leather shirt(|s) hoodie(|s) bags watches jewel(ry|lery) sunglasses perfume
wedding gift(|s) flowers toys printing packaging boxes
seo marketing advertising promotion branding logo web_design website_design outsourcing
training course(|s) institute academy certification coaching tutor(|s|ing) assignment(|s) homework dissertation thesis exam(|s) admission
result(|s) recruitment jobs scholarship
game(|s) gaming slot(|s) bet bets bonus lotto toto hack(|s) cheat(|s) crack download(|s) torrent movie(|s) mp3 lyrics streaming
wishes quotes wallpaper(|s) whatsapp instagram tiktok followers vpn antivirus printer login activate helpline
sex dating adult girls
dubai delhi mumbai chennai bangalore hyderabad pune noida kolkata jaipur gurgaon lahore karachi islamabad jakarta
купить цена цены недорого заказать услуги ремонт аренда продажа доставка магазин онлайн скачать бесплатно москв(а|е) спб
kaufen günstig comprar barato acheter pas_cher jual harga murah jasa obat terbaik terpercaya شركة
`;
