/** The words in the titles of plans, written as in ../vocabulary.ts. */
import { words } from '../vocabulary'

export const PLAN = words(`
  plan plans floorplan layout *grundriss planta pianta plattegrond rzut půdorys план* planı denah *平面* *평면*
`)

/** Plans that show no storey that people use. */
export const NO_STOREY = words(`
  roof roofing site location key_plan plot foundation* footing* framing beam* truss* joist* rafter* schedule legend
  dachaufsicht dachplan lageplan fundament* toiture* masse situation fondation* cubierta* techo* azotea cimentación cimiento*
  ubicación emplazamiento cobertura coberta telhado situação locação implantação copertura dakplan situatie dachu střech*
  кровл* крыши фундамент* генплан стропил* çatı vaziyet *屋顶* *屋面* *总平面* *基础* *屋根* *配置* *지붕*
`)

/** As a title this is an elevation, but as a layer it is the outer wall. */
export const FACADE = words(`
  façade* fachada* facciata gevel* fasad* elewacja фасад* elevación front_view rear_view side_view
`)

/** With a number or an ordinal, these name a storey. */
export const STOREY = words(`
  floor flr level lvl storey story og obergeschoss geschoss stock etage ebene niveau planta piso nivel pavimento pav
  andar piano livello verdieping piętr* kondygnacj* np podlaží patro emelet etaj våning etasje sal kerros этаж* поверх* kat
  lantai tầng *层* *層* *楼* *階* *층*
`)

export const BASEMENT = words(`
  basement cellar keller* *untergeschoss ug kg sous_sol sótano subsuelo soterrani subsolo cave *interrato kelder souterrain
  källar* kjeller kælder kellari piwnic* suterén pp подвал* цокол* bodrum *地下* 负* *지하*
`)

/** From the first up. */
export const ORDINALS = [
  'first erste* premier primer* prim? eerste pierwsz* перв* birinci *一*',
  'second zweite* deuxième segund* second? tweede drugi* втор* ikinci *二*',
  'third dritte* troisième tercer* terceir* terz? derde trzeci* трет* üçüncü *三*',
  'fourth vierte* quatrième cuart? quart? vierde czwart* четверт* *四*',
  'fifth fünfte* cinquième quint? vijfde пят* *五*',
  'sixth sext? *六*',
  'seventh *七*',
  'eighth *八*',
  'ninth *九*',
  'tenth',
].map((list) => words(list.replaceAll('?', '[oa]')))

/** Storeys without a number, each with its place among the numbered ones. The first that matches counts. */
export const NAMED_LEVELS: readonly (readonly [level: number, words: RegExp])[] = [
  [-0.5, words('lower_ground lower_floor lower_level inferior')],
  [
    0.5,
    words('mezzanine mezanino entresol entresuelo entreplanta zwischengeschoss ammezzato антресол* *夹层*'),
  ],
  [
    0,
    words(`ground gf main_floor main_level erdgeschoss eg rez_de_chaussée rdc planta_baja térreo rés_do_chão piano_terra
      begane_grond parter* přízemí földszint bottenvåning* stueplan stueetage zemin trệt *首层* *底层*`),
  ],
  [1, words('upper upstairs obergeschoss og étage planta_alta superior verdieping piętr* övervåning*')],
  [500, words('typical regelgeschoss tipo типов* *标准层*')],
  [
    1000,
    words(`top_floor attic loft penthouse dachgeschoss dg combles ático bajocubierta sótão sottotetto mansard* zolder
      poddasz* podkroví мансард* *顶层* *阁楼*`),
  ],
]
