/**
 * What rooms are called. Terms are separated by spaces, and `_` is a space within one. A term is a whole word, but
 * `*` stands for the rest of a compound or for an ending. Case and accents do not count.
 */
import type { RoomKind } from '../schema/index'

/** `home` is a living space that marks a dwelling. `room` is any room, and counts only where no other term does. */
export type Sense = RoomKind | 'home' | 'room'
export type Terms = Readonly<Partial<Record<Sense, string>>>

export interface Language {
  /** Whether the last word says what a room is, as in "bedroom closet", or the first, as in "baño dormitorio". */
  readonly head: 'first' | 'last'
  readonly terms: Terms
}

/** Words that every language borrows. */
export const BORROWED: Terms = {
  work: 'office open_space lounge studio cafe bar restaurant reception',
  meeting: 'meeting auditorium',
  corridor: 'hall lobby foyer',
  toilet: 'wc wcs toilet* sauna',
  store: 'server',
  shaft: 'lift',
  garage: 'garage* parking carport',
  outdoors: 'patio loggia veranda pergola',
}

const ENGLISH: Terms = {
  work:
    'offices open_plan workspace workstations workroom workshop study den library lab labs laboratory kitchen* kit ' +
    'dining dining_hall diner canteen cafeteria break breakroom breakout tea_point staff staffroom admin* manager ' +
    'director principal nurse ward exam treatment surgery clinic waiting shop retail sales showroom gym* ' +
    'sports_hall fitness copy print mail mailroom focus phone booth garden_room sunroom conservatory',
  home: 'bed beds bedroom* bedrm bdrm bdr br mbr master mstr living family great_room sitting nursery playroom nook snug',
  classroom: 'class classroom* classrm clsrm lecture lecture_hall seminar teaching training kindergarten',
  meeting: 'conference conf boardroom board_room huddle mtg assembly assembly_hall theatre theater ballroom',
  corridor:
    'corridor* corr hallway passage passageway circulation entry entryway entrance vestibule vest landing mud mudroom',
  toilet:
    'bath baths bathroom* bathrm bth restroom* rest_room washroom* lavatory lav loo toil shower* shwr ensuite en_suite ' +
    'powder pwdr pdr water_closet cloakroom wet_room tlt men mens women womens ladies gents boys girls changing locker*',
  store:
    'warehouse store stores storeroom storage stor stockroom closet* clos clo cl wic walk_in wardrobe robe wir cupboard cpd ' +
    'linen lin pantry larder utility util laundry janitor* jan custodian custodial cleaner* archive* supply supplies ' +
    'mechanical mech electrical elec plant boiler furnace comms telecom idf mdf trash refuse bins coats cellar',
  stair: 'stair stairs steps staircase stairwell stairway',
  shaft: 'lifts elevator* elev shaft* riser* duct chase void hoistway chimney flue open_to_below',
  garage: 'car_park loading_dock loading_bay',
  outdoors:
    'deck decking terrace balcony porch verandah lanai alfresco yard courtyard backyard garden lawn playground ' +
    'driveway stoop outdoor* outside lightwell light_well',
  room: 'room rm suite',
}

const GERMAN: Terms = {
  work:
    '*büro* *buero* arbeit* *küche *kueche kochen essen esszimmer empfang sekretariat lehrer* *werkstatt *labor ' +
    'bibliothek kantine mensa aufenthalt* pausenraum verkauf* warte* praxis *halle wintergarten gartenzimmer',
  home: 'wohn* schlaf* kind kinder kinderzimmer eltern* gast gäste gästezimmer',
  classroom: 'klasse* unterricht* *hörsaal seminar* schulung* gruppenraum kursraum',
  meeting: 'besprechung* bespr konferenz* sitzung* *saal',
  corridor: '*flur gang diele windfang wf *eingang eingangshalle vorraum korridor *schleuse',
  toilet: 'bad *bad badezimmer baderaum dusch* du waschraum sanitär* umkleide* damen herren *toilette*',
  store:
    '*lager lagerraum abstell* abst ar hwr hauswirtschaft* *technik technikraum heiz* hausanschluss* har *keller ' +
    'kellerraum *archiv speis speisekammer vorrat* *kammer putz* ankleide garderobe waschküche müll* serverraum geräte*',
  stair: '*treppe *treppen *treppenhaus treppenraum trh stiege*',
  shaft: '*aufzug fahrstuhl *schacht luftraum',
  garage: '*garage stellplatz',
  outdoors: '*terrasse *balkon garten vorgarten hof innenhof schulhof lichthof freisitz',
  room: '*zimmer *raum zi',
}

const FRENCH: Terms = {
  work: 'bureau* secrétariat cafétéria cuisine accueil atelier bibliothèque laboratoire cantine réfectoire repas attente direction',
  home: 'chambre* ch chb séjour salon salle_à_manger sam',
  classroom: 'classe* td tp salle_de_cours formation amphi*',
  meeting: 'réunion* conférence* conseil polyvalente',
  corridor: 'couloir dégagement dégt dgt dég circulation entrée palier sas vestibule',
  toilet: 'bain bains sdb sde salle_d_eau douche* sanitaire* vestiaire*',
  store:
    'rangement* rgt placard pl cellier débarras réserve stockage archives buanderie dressing cave local_technique ' +
    'chaufferie ménage remise serveur* entretien entrepôt',
  stair: 'escalier* esc',
  shaft: 'ascenseur* asc gaine* monte_charge trémie vide_sur',
  outdoors: 'terrasse balcon jardin cour préau porche',
  room: 'salle pièce local',
}

const SPANISH: Terms = {
  work: 'oficina* despacho* cocina comedor estudio recepción taller biblioteca laboratorio consulta* espera dirección',
  home: 'dormitorio* dorm habitación hab recámara alcoba salón estar',
  classroom: 'aula aulas salón_de_clase* clase',
  meeting: 'reunión reuniones juntas conferencias auditorio salón_de_actos',
  corridor: 'pasillo distribuidor vestíbulo recibidor entrada acceso corredor circulación zaguán',
  toilet: 'baño baños aseo aseos ducha* sanitario* sshh ss_hh servicios vestuario*',
  store:
    'almacén trastero despensa armario vestidor bodega depósito archivo lavadero lavandería limpieza instalaciones ' +
    'máquinas',
  stair: 'escalera*',
  shaft: 'ascensor* elevador* montacargas patinillo ducto hueco vacío',
  garage: 'garaje cochera aparcamiento estacionamiento',
  outdoors: 'terraza balcón jardín porche azotea',
  room: 'sala cuarto',
}

const PORTUGUESE: Terms = {
  work: 'escritório* gabinete cozinha copa jantar receção recepção biblioteca laboratório refeitório secretaria',
  home: 'quarto* dormitório* estar',
  classroom: 'aula aulas formação',
  meeting: 'reunião reuniões auditório',
  corridor: 'corredor circulação circ átrio entrada vestíbulo',
  toilet: 'banheiro* banho bwc lavabo sanitário* instalação_sanitária vestiário* balneário*',
  store:
    'depósito dep despensa arrumo* arrecadação almoxarifado arquivo lavanderia lavandaria área_de_serviço closet dml',
  stair: 'escada*',
  shaft: 'elevador* poço duto shaft',
  garage: 'garagem estacionamento',
  outdoors: 'varanda terraço sacada jardim quintal alpendre',
  room: 'sala',
}

const ITALIAN: Terms = {
  work: 'ufficio uffici cucina cottura pranzo mensa laboratorio biblioteca segreteria attesa',
  home: 'camera cameretta letto soggiorno salotto',
  classroom: 'aula aule classe',
  meeting: 'riunione riunioni conferenze aula_magna',
  corridor: 'corridoio disimpegno dis ingresso atrio pianerottolo',
  toilet: 'bagno bagni antibagno servizi doccia docce spogliatoi*',
  store:
    'ripostiglio rip magazzino deposito archivio dispensa cantina lavanderia guardaroba cabina_armadio tecnico',
  stair: 'vano_scala vano_scale scale scala',
  shaft: 'ascensore cavedio montacarichi',
  garage: 'autorimessa box_auto parcheggio',
  outdoors: 'terrazza terrazzo balcone giardino cortile portico',
  room: 'sala stanza locale vano',
}

const DUTCH: Terms = {
  work: '*kantoor* werk* *keuken eetkamer kantine receptie bibliotheek studeerkamer',
  home: '*slaapkamer slpk woon* zitkamer',
  classroom: '*lokaal klas collegezaal',
  meeting: 'vergader* overleg* spreekkamer',
  corridor: 'gang hal entree overloop portaal verkeersruimte',
  toilet: 'badkamer badruimte douche* kleedkamer sanitair',
  store:
    '*berging bergruimte *kast opslag* magazijn archief bijkeuken techniek technische wasruimte kelder mk',
  stair: 'trap trappenhuis traphal',
  shaft: '*schacht vide',
  garage: '*garage *stalling',
  outdoors: '*terras balkon *tuin binnenplaats',
  room: '*kamer *ruimte',
}

/** Swedish, Danish, Norwegian, Finnish and Icelandic. */
const NORDIC: Terms = {
  work:
    '*kontor* arbets* arbejds* arbeids* kök *køkken *kjøkken matsal matplats spise* kantine pentry bibliotek ' +
    '*toimisto* työ* *keittiö ruokailu* skrifstofa eldhús',
  home: 'sov sovrum sove* vardagsrum allrum stue *værelse makuuhuone mh olohuone oh svefnherbergi stofa',
  classroom: 'klassrum klasse* lärosal undervisning* grupprum *luokka luokkahuone opetus* kennslustofa',
  meeting: 'möte* møde* møte* konferens* konference* konferanse* sammanträde* neuvottelu* kokous* fundar*',
  corridor:
    'korridor gang entré passage vindfång vindfang kapprum *käytävä eteinen et tuulikaappi tk gangur anddyri',
  toilet:
    'bad badrum badeværelse baderom dusch dusj toalett* rwc hwc bastu omkl* kylpyhuone kph pesuhuone suihku* ' +
    'baðherbergi salerni snyrting',
  store:
    '*förråd frd klädkammare klk städ* tvätt* teknik* teknisk *lager depot *bod bryggers vaskerom arkiv *varasto ' +
    'vaatehuone vh khh siivous* tekninen geymsla þvottahús',
  stair: '*trappa trapphus *trappe trapperom trapperum porras* portaat stigi stigahús',
  shaft: 'hiss heis elevator *schakt *sjakt *skakt hissi *kuilu lyfta',
  garage: 'garasje parkering autotalli autokatos bílskúr',
  outdoors:
    'balkong altan *terrass *terrasse uteplats gård *trädgård hage parveke terassi *piha svalir verönd',
  room: '*rum rom *huone herbergi',
}

const POLISH: Terms = {
  work: 'biuro* gabinet kuchnia aneks jadalnia sekretariat recepcja biblioteka stołówka socjaln* warsztat',
  home: 'sypialnia salon dzienny',
  classroom: 'klasa lekcyjna wykładowa dydaktyczna pracownia',
  meeting: 'konferencyjn* spotkań narad',
  corridor: 'korytarz hol przedpokój komunikacja wiatrołap przedsionek sień',
  toilet: 'łazienka toaleta natrysk* sanitariat* umywalnia szatnia',
  store:
    'magazyn schowek spiżarnia garderoba kotłownia pralnia archiwum gospodarcz* gosp techniczn* serwerownia piwnica',
  stair: 'schody klatka schodowa',
  shaft: 'winda szyb szacht dźwig',
  garage: 'garaż',
  outdoors: 'taras balkon ogród dziedziniec',
  room: 'pokój sala pomieszczenie pom',
}

const CZECH: Terms = {
  work: 'kancelář* kuchyň* kk jídelna pracovna recepce knihovna dílna kabinet sborovna laboratoř',
  home: 'ložnice obývací obývák dětský',
  classroom: 'učebna třída posluchárna',
  meeting: 'zasedací zasedačka jednací konferenční',
  corridor: 'chodba předsíň zádveří hala vstup vestibul',
  toilet: 'koupelna záchod toaleta toalety sprcha sprchy umývárna',
  store: 'sklad komora spíž šatna archiv úklid* technická kotelna prádelna sklep serverovna',
  stair: 'schodiště schody',
  shaft: 'výtah* šachta',
  garage: 'garáž*',
  outdoors: 'terasa balkon lodžie zahrada dvůr',
  room: 'pokoj místnost',
}

const RUSSIAN: Terms = {
  work: 'офис* кабинет кухня столовая приёмная библиотека лаборатория мастерская учительская палата бухгалтерия',
  home: 'спальня гостиная детская жилая',
  classroom: 'класс классная аудитория учебн*',
  meeting: 'переговорн* конференц* совещаний актовый',
  corridor: 'коридор холл прихожая тамбур вестибюль фойе рекреация лифтовой_холл',
  toilet: 'санузел су туалет ванная душ душевая уборная умывальная раздевал*',
  store:
    'кладов* склад гардероб* архив подсобн* техническ* котельная серверная *щитовая венткамера постирочная куи',
  stair: 'лестниц* лестничн* лк',
  shaft: 'лифт лифта *шахта',
  garage: 'гараж паркинг *стоянка парковка',
  outdoors: 'балкон лоджия терраса веранда крыльцо двор',
  room: 'комната помещение зал',
}

/** Simplified and traditional. Chinese has no spaces, so these are found anywhere in a name. */
const CHINESE: Terms = {
  work: '办公 辦公 书房 書房 厨房 廚房 餐厅 餐廳 食堂 前台 接待 实验室 實驗室 阅览 图书 茶水 休息 病房 诊室 车间 经理 值班',
  home: '卧 臥 客厅 客廳 起居 儿童房 老人房 客房',
  classroom: '教室 课室 課室 培训 培訓',
  meeting: '会议 會議 洽谈 报告厅 多功能厅 礼堂',
  corridor: '走廊 走道 过道 過道 通道 门厅 門廳 玄关 玄關 大堂 大厅 前室 电梯厅 電梯廳 候梯厅',
  toilet: '卫生间 衛生間 洗手间 洗手間 厕 廁 浴 盥洗 主卫 次卫 客卫 公卫 男卫 女卫 更衣',
  store: '储藏 儲藏 储物 儲物 库房 仓库 倉庫 衣帽间 杂物 设备 机房 機房 配电 服务器 档案 工具间 清洁 洗衣',
  stair: '楼梯 樓梯',
  shaft: '电梯 電梯 升降梯 货梯 客梯 井 烟道 上空',
  garage: '车库 車庫 停车 停車',
  outdoors: '阳台 陽台 陽臺 露台 庭院 花园 花園 天井 室外',
  room: '室 房 间 間 厅 廳',
}

export const LANGUAGES: readonly Language[] = [
  { head: 'last', terms: ENGLISH },
  { head: 'last', terms: CHINESE },
  ...[GERMAN, FRENCH, SPANISH, PORTUGUESE, ITALIAN, DUTCH, NORDIC, POLISH, CZECH, RUSSIAN].map(
    (terms): Language => ({ head: 'first', terms }),
  ),
]

/** What follows one of these is something that the room has, or lies next to. */
export const CONNECTORS = 'with and off mit und avec et con com met med och og для с и'
