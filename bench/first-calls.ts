/** The first calls in a locale, with all data packed, from Hermes bytecode. The unit is 1,000 warm currency formats. */
import { execute, outputOf, writeScratchFile } from '../scripts/lib/processes.ts';
import { ENGINE_ENVIRONMENT, REMOVE_INTL, type Engine } from '../tests/engines/engines.ts';
import { compileFor, compileToBytecode } from './compile.ts';
import { bundleWithAllData, type RunOptions } from './implementations.ts';
import { CALLS, type CallName, type FirstCallTimes } from './in-engine/first-call.ts';
import { OURS, type Measured } from './results/rows.ts';

/** Ten scripts. Slovak and Chakma have the longest tables of names. */
const WORDS: Readonly<Record<string, string>> = {
  ko: '서울 부산 인천 대구 광주 대전 울산 제주 수원 韓國',
  ja: '東京 大阪 さいたま 札幌 名古屋 つくば 福岡 ニセコ 京都 横浜',
  zh: '北京 上海 广州 深圳 成都 重庆 武汉 西安 杭州 南京',
  sk: 'Žilina Bratislava Košice Čadca Prešov Nitra Chlmec Trenčín Šaľa Martin',
  ru: 'Москва Казань Омск Самара Уфа Пермь Орёл Тверь Сочи Якутск',
  ar: 'القاهرة دبي الرياض بغداد عمّان تونس بيروت دمشق مسقط جدة',
  hi: 'दिल्ली मुंबई जयपुर लखनऊ पटना भोपाल इंदौर आगरा कानपुर वाराणसी',
  th: 'กรุงเทพ เชียงใหม่ ภูเก็ต ขอนแก่น พัทยา หาดใหญ่ อยุธยา ลำปาง แพร่ น่าน',
  my: 'ရန်ကုန် မန္တလေး နေပြည်တော် ပဲခူး မော်လမြိုင် တောင်ကြီး ပုသိမ် စစ်တွေ မုံရွာ မြိတ်',
  ccp: '𑄃𑄝𑄨𑄘𑄴𑄎𑄚𑄴 𑄃𑄇𑄳𑄢 𑄃𑄓𑄇𑄴 𑄢𑄧𑄝𑄨 𑄥𑄧𑄟𑄴 𑄟𑄧𑄁𑄉𑄧𑄣𑄴 𑄝𑄪𑄖𑄴 𑄥𑄧𑄚𑄨 𑄛𑄬𑄥𑄬𑄖 𑄟𑄳𑄠𑄇𑄃𑄮',
};

const TOGETHER: readonly CallName[] = ['currency', 'date', "zone's name", 'relative time', "region's name", 'sort'];

const ROUNDS = 3;

const DRIVER = `import { timeFirstCalls } from './in-engine/first-call.ts';
const [locale, ...names] = hermescli.getScriptArgs();
print(JSON.stringify(timeFirstCalls(locale, ${JSON.stringify(WORDS)}[locale].split(' '), names)));`;

/** In units. Each sample has a process of its own, so that no call finds what another has unpacked. */
async function timeCalls(
  hermes: Engine,
  bytecode: string,
  locale: string,
  names: readonly CallName[],
): Promise<number> {
  const args = ['-Xhermes-internal-test-methods', bytecode, '--', locale, ...names];
  const samples: FirstCallTimes[] = [];
  while (samples.length < ROUNDS) {
    samples.push(JSON.parse(outputOf(hermes.title, await execute(hermes.program, args, { env: ENGINE_ENVIRONMENT }))));
  }
  const best = (key: keyof FirstCallTimes): number => Math.min(...samples.map((sample) => sample[key]));
  return best('milliseconds') / best('unitMilliseconds');
}

/** Each figure is that of the worst locale. `hermes` must pass arguments to scripts, which 0.12 does not. */
export async function measureFirstCalls(hermes: Engine, { verbose }: RunOptions): Promise<Measured[]> {
  const driver = writeScratchFile('driver.js', await compileFor(hermes.name, DRIVER));
  const bytecode = await compileToBytecode(hermes, [REMOVE_INTL, bundleWithAllData(), driver]);

  async function findWorst(name: string, trials: readonly (readonly CallName[])[]): Promise<Measured> {
    let worst = 0;
    for (const locale of Object.keys(WORDS)) {
      for (const names of trials) {
        const units = await timeCalls(hermes, bytecode, locale, names);
        if (verbose) console.error(`${locale}, ${names.join(', ')}: ${units.toFixed(1)}`);
        worst = Math.max(worst, units);
      }
    }
    return { name, unit: 'units', figures: { [OURS]: worst } };
  }

  const alone = (Object.keys(CALLS) as CallName[]).map((name) => [name]);
  return [
    await findWorst('The slowest first call of any service', alone),
    await findWorst('Six first calls together', [TOGETHER]),
  ];
}
