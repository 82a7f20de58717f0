<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>treestudio</name>
    <message>
      <source>{name} ({count} sentences)</source>
      <translation>{name}（{count} 句）</translation>
    </message>
    <message>
      <source>the text has {text} tags, but the treebank to learn from has {treebank} tags</source>
      <translation>文本用的是 {text} 词性标记，而用于学习的树库用的是 {treebank} 词性标记</translation>
    </message>
    <message>
      <source>the treebank to learn from must hold CTB trees or TCT trees, not both</source>
      <translation>用于学习的树库只能是 CTB 或 TCT 中的一种，不能混用</translation>
    </message>
    <message>
      <source>the bundled sample</source>
      <translation>内置样例</translation>
    </message>
    <message>
      <source>the treebank has no phrases to learn a grammar from</source>
      <translation>树库中没有短语，无法学习语法</translation>
    </message>
    <message>
      <source>{words} is grouped as {rare}, but the corpus has {usual} in {count} of {total} cases</source>
      <translation>{words} 在此组合为 {rare}，而语料的 {total} 例中有 {count} 例为 {usual}</translation>
    </message>
    <message>
      <source>Topic</source>
      <translation>话题句</translation>
    </message>
    <message>
      <source>Subject–predicate</source>
      <translation>主谓句</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>其他</translation>
    </message>
    <message>
      <source>Select the one word that is the core predicate.</source>
      <translation>请只选中作核心谓词的那一个词。</translation>
    </message>
    <message>
      <source>Select the words of the nominal.</source>
      <translation>请选中名词性成分所含的词。</translation>
    </message>
    <message>
      <source>Only nominals before the core predicate are marked.</source>
      <translation>只标注核心谓词之前的名词性成分。</translation>
    </message>
    <message>
      <source>Select a word that has a mark.</source>
      <translation>请选中一个已有标注的词。</translation>
    </message>
    <message>
      <source>these topic marks were saved by a newer version of TreeStudio</source>
      <translation>这些话题标注由更新版本的 TreeStudio 保存</translation>
    </message>
    <message>
      <source>the saved topic marks are damaged</source>
      <translation>保存的话题标注已损坏</translation>
    </message>
    <message>
      <source>the treebank has no core predicates to learn from; do its tags fit the text's?</source>
      <translation>树库中没有可供学习的核心谓词；请检查它的词性标记是否与文本一致</translation>
    </message>
    <message>
      <source>the rule set is for {wanted} trees, but the file holds {kind}</source>
      <translation>此规则集用于 {wanted} 句法树，而文件是 {kind}</translation>
    </message>
    <message>
      <source>“extends” must be “ctb” or “tct”</source>
      <translation>“extends”必须是“ctb”或“tct”</translation>
    </message>
    <message>
      <source>not valid TOML: {cause}</source>
      <translation>不是有效的 TOML：{cause}</translation>
    </message>
    <message>
      <source>the file must say “version = 1”</source>
      <translation>文件中必须写有“version = 1”</translation>
    </message>
    <message>
      <source>the file was made by a newer version of TreeStudio</source>
      <translation>此文件由更新版本的 TreeStudio 生成</translation>
    </message>
    <message>
      <source>unknown key “{key}”; the keys are {keys}</source>
      <translation>未知的键“{key}”；可用的键有 {keys}</translation>
    </message>
    <message>
      <source>“{key}” must have the same form as in the bundled file</source>
      <translation>“{key}”的写法必须与内置文件相同</translation>
    </message>
    <message>
      <source>there is no class “{name}”</source>
      <translation>没有名为“{name}”的词类</translation>
    </message>
    <message>
      <source>the class “{name}” contains itself</source>
      <translation>词类“{name}”包含了它自身</translation>
    </message>
    <message>
      <source>only CTB and TCT trees can be converted</source>
      <translation>只能转换 CTB 和 TCT 句法树</translation>
    </message>
    <message>
      <source>the rule set {name} does not convert {source} to {target}</source>
      <translation>规则集 {name} 不能把 {source} 转换为 {target}</translation>
    </message>
    <message>
      <source>gold and test must be sentences of one kind</source>
      <translation>标准答案与待测句子必须属于同一种格式</translation>
    </message>
    <message>
      <source>“{name}” cannot be used here.</source>
      <translation>此处不能使用“{name}”。</translation>
    </message>
    <message>
      <source>expected one sentence, found {count}</source>
      <translation>应为一个句子，实际有 {count} 个</translation>
    </message>
    <message>
      <source>only a conjunction can make a category [conj]</source>
      <translation>只有连词才能使范畴带上 [conj]</translation>
    </message>
    <message>
      <source>rule {rule}: {cause}</source>
      <translation>规则 {rule}：{cause}</translation>
    </message>
    <message>
      <source>the tree has no spoken word, so it has no derivation</source>
      <translation>这棵树没有显性的词，因此没有推导</translation>
    </message>
    <message>
      <source>no rule gives a category to {label} “{text}”</source>
      <translation>没有规则为 {label}“{text}”指派范畴</translation>
    </message>
    <message>
      <source>no rule derives {result} from {children}, at “{text}”</source>
      <translation>“{text}”处：没有规则能由 {children} 推出 {result}</translation>
    </message>
    <message>
      <source>the category {category} is too long</source>
      <translation>范畴 {category} 过长</translation>
    </message>
    <message>
      <source>{category} is not a category: see character {position}</source>
      <translation>{category} 不是合法的范畴：见第 {position} 个字符</translation>
    </message>
    <message>
      <source>the word “{word}” cannot have the category {category}</source>
      <translation>“{word}”一词的范畴不能是 {category}</translation>
    </message>
    <message>
      <source>the category of “{word}” has an unknown atom: {atoms}</source>
      <translation>“{word}”的范畴含有未知的原子范畴：{atoms}</translation>
    </message>
    <message>
      <source>the first conjunct is missing</source>
      <translation>缺少第一个并列项</translation>
    </message>
    <message>
      <source>forward application</source>
      <translation>前向应用</translation>
    </message>
    <message>
      <source>backward application</source>
      <translation>后向应用</translation>
    </message>
    <message>
      <source>forward composition</source>
      <translation>前向组合</translation>
    </message>
    <message>
      <source>backward composition</source>
      <translation>后向组合</translation>
    </message>
    <message>
      <source>forward crossed composition</source>
      <translation>前向交叉组合</translation>
    </message>
    <message>
      <source>backward crossed composition</source>
      <translation>后向交叉组合</translation>
    </message>
    <message>
      <source>forward composition of degree 2</source>
      <translation>二阶前向组合</translation>
    </message>
    <message>
      <source>backward crossed composition of degree 2</source>
      <translation>二阶后向交叉组合</translation>
    </message>
    <message>
      <source>forward type raising</source>
      <translation>前向类型提升</translation>
    </message>
    <message>
      <source>backward type raising</source>
      <translation>后向类型提升</translation>
    </message>
    <message>
      <source>conjunction</source>
      <translation>连词结合</translation>
    </message>
    <message>
      <source>coordination</source>
      <translation>并列</translation>
    </message>
    <message>
      <source>punctuation on the left</source>
      <translation>吸收左侧标点</translation>
    </message>
    <message>
      <source>punctuation on the right</source>
      <translation>吸收右侧标点</translation>
    </message>
    <message>
      <source>type change</source>
      <translation>类型转换</translation>
    </message>
    <message>
      <source>no rule allows this step</source>
      <translation>没有规则允许这一步</translation>
    </message>
    <message>
      <source>select the words to bracket</source>
      <translation>请选中要组合的词</translation>
    </message>
    <message>
      <source>frame {name}: {cause}</source>
      <translation>动词框架 {name}：{cause}</translation>
    </message>
    <message>
      <source>this is not a file of verb frames</source>
      <translation>这不是动词框架文件</translation>
    </message>
    <message>
      <source>these verb frames were saved by a newer TreeStudio</source>
      <translation>这些动词框架由更新版本的 TreeStudio 保存</translation>
    </message>
    <message>
      <source>this is not a file of verb frames: {cause}</source>
      <translation>这不是动词框架文件：{cause}</translation>
    </message>
    <message>
      <source>the frames of “{verb}” must be numbers under [counts], true or false under [choices]</source>
      <translation>“{verb}”的框架在 [counts] 下必须是数字，在 [choices] 下必须是 true 或 false</translation>
    </message>
    <message>
      <source>type change {name}: write “X → Y” or “X Y → Z”, not “{text}”</source>
      <translation>类型转换 {name}：应写成“X → Y”或“X Y → Z”，而不是“{text}”</translation>
    </message>
    <message>
      <source>co-indexing {name}: give a list of “categories”</source>
      <translation>同标规则 {name}：请给出“categories”列表</translation>
    </message>
    <message>
      <source>(too long to show)</source>
      <translation>（过长，无法显示）</translation>
    </message>
    <message>
      <source>sentences</source>
      <translation>句数</translation>
    </message>
    <message>
      <source>wholly valid derivations</source>
      <translation>完全合法的推导</translation>
    </message>
    <message>
      <source>coverage (%)</source>
      <translation>覆盖率（%）</translation>
    </message>
    <message>
      <source>words in the corpus</source>
      <translation>词例数</translation>
    </message>
    <message>
      <source>different words</source>
      <translation>词型数</translation>
    </message>
    <message>
      <source>lexical entries</source>
      <translation>词条数</translation>
    </message>
    <message>
      <source>lexical categories</source>
      <translation>词汇范畴数</translation>
    </message>
    <message>
      <source>categories seen over 10 times</source>
      <translation>出现 10 次以上的范畴</translation>
    </message>
    <message>
      <source>categories seen once</source>
      <translation>只出现一次的范畴</translation>
    </message>
    <message>
      <source>rule instances</source>
      <translation>规则实例数</translation>
    </message>
    <message>
      <source>rule instances seen over 10 times</source>
      <translation>出现 10 次以上的规则实例</translation>
    </message>
    <message>
      <source>binary steps beyond the standard rules (%)</source>
      <translation>标准规则之外的二元推导步（%）</translation>
    </message>
    <message>
      <source>there is not enough memory</source>
      <translation>内存不足</translation>
    </message>
    <message>
      <source>unrecognised arguments: {arguments}</source>
      <translation>无法识别的参数：{arguments}</translation>
    </message>
    <message>
      <source>A tree editor and converter for Chinese treebanks. With no command, opens the window.</source>
      <translation>汉语树库的编辑与转换工具。不带命令时打开窗口。</translation>
    </message>
    <message>
      <source>commands (each has --help):</source>
      <translation>命令（均可加 --help）：</translation>
    </message>
    <message>
      <source>files, folders or a project to open</source>
      <translation>要打开的文件、文件夹或项目</translation>
    </message>
    <message>
      <source>“{name}” is neither a file nor a command; try {commands}</source>
      <translation>“{name}”既不是文件也不是命令；可用 {commands}</translation>
    </message>
    <message>
      <source>there is no display for the window; --help lists the commands</source>
      <translation>没有可显示窗口的图形界面；--help 可列出各命令</translation>
    </message>
    <message>
      <source>for source trees: check only the tree itself, its STB or its CCG; can be repeated</source>
      <translation>对源树：只检查树本身、其 STB 或其 CCG；可重复指定</translation>
    </message>
    <message>
      <source>report only these checks</source>
      <translation>只报告这些检查项</translation>
    </message>
    <message>
      <source>do not report these checks</source>
      <translation>不报告这些检查项</translation>
    </message>
    <message>
      <source>give only the number for each check</source>
      <translation>只给出各检查项的数量</translation>
    </message>
    <message>
      <source>there is no check “{name}”.</source>
      <translation>没有名为“{name}”的检查项。</translation>
    </message>
    <message>
      <source>sentences: {sentences}; errors: {errors}; warnings: {warnings}</source>
      <translation>句子：{sentences}；错误：{errors}；警告：{warnings}</translation>
    </message>
    <message>
      <source>convert trees to STB, CCG or another notation</source>
      <translation>把句法树转换为 STB、CCG 或其他记法</translation>
    </message>
    <message>
      <source>score a file against gold: STB, CCG or bracketed</source>
      <translation>对照标准答案评分：STB、CCG 或括号格式</translation>
    </message>
    <message>
      <source>validate any supported file</source>
      <translation>校验任何受支持的文件</translation>
    </message>
    <message>
      <source>find nodes with a Tregex pattern</source>
      <translation>用 Tregex 模式查找节点</translation>
    </message>
    <message>
      <source>draw a sentence as SVG, PNG or PDF</source>
      <translation>把句子绘制为 SVG、PNG 或 PDF</translation>
    </message>
    <message>
      <source>show, test, explain and compare rule sets</source>
      <translation>查看、测试、解释和比较规则集</translation>
    </message>
    <message>
      <source>list the CCG lexicon and its statistics</source>
      <translation>列出 CCG 词库及其统计数据</translation>
    </message>
    <message>
      <source>train a parser on a treebank</source>
      <translation>用树库训练句法分析器</translation>
    </message>
    <message>
      <source>parse text, one sentence a line</source>
      <translation>分析文本，每行一句</translation>
    </message>
    <message>
      <source>compare three ways from text to STB on your data</source>
      <translation>用你的数据比较从文本到 STB 的三种途径</translation>
    </message>
    <message>
      <source>measure structure preference relations</source>
      <translation>统计结构优先关系</translation>
    </message>
    <message>
      <source>mark topics and subjects</source>
      <translation>标注话题和主语</translation>
    </message>
    <message>
      <source>a file, a folder, or - for standard input</source>
      <translation>文件、文件夹，或表示标准输入的 -</translation>
    </message>
    <message>
      <source>the format, if not detected</source>
      <translation>文件格式（未能自动识别时指定）</translation>
    </message>
    <message>
      <source>the encoding, such as gbk or big5, if not detected</source>
      <translation>编码，如 gbk 或 big5（未能自动识别时指定）</translation>
    </message>
    <message>
      <source>write to this file, not to standard output</source>
      <translation>写入此文件，而非标准输出</translation>
    </message>
    <message>
      <source>give the result as JSON</source>
      <translation>以 JSON 输出结果</translation>
    </message>
    <message>
      <source>the most processes to use (default: one for each core, up to 5)</source>
      <translation>最多使用的进程数（默认：每核一个，至多 5 个）</translation>
    </message>
    <message>
      <source>“{text}” is not a whole number from 1 up</source>
      <translation>“{text}”不是正整数</translation>
    </message>
    <message>
      <source>the output would replace a file of the input; choose another name or folder</source>
      <translation>输出会覆盖某个输入文件；请换一个名称或文件夹</translation>
    </message>
    <message>
      <source>this file holds {kind}, but {kinds} is needed here</source>
      <translation>此文件是 {kind}，而这里需要 {kinds}</translation>
    </message>
    <message>
      <source>there is no sentence {number}: the last is {count}</source>
      <translation>没有第 {number} 句：最后一句是第 {count} 句</translation>
    </message>
    <message>
      <source>STB annotation of some or all of the treebank's sentences</source>
      <translation>树库中部分或全部句子的 STB 标注</translation>
    </message>
    <message>
      <source>parse the shared sentences in N parts, each after learning from all others (default: 5)</source>
      <translation>把共有的句子分成 N 份，每份都用其余各份训练后再分析（默认：5）</translation>
    </message>
    <message>
      <source>what the parsers are given: the text, its words, or words and tags (default: tagged)</source>
      <translation>分析器的输入：原文、分词结果，或词和词性（默认：tagged）</translation>
    </message>
    <message>
      <source>give CTB or TCT files first, and STB files after --gold</source>
      <translation>请先给出 CTB 或 TCT 文件，再在 --gold 之后给出 STB 文件</translation>
    </message>
    <message>
      <source>scored on the {count:,} sentences that {trees:,} trees and {gold:,} STB sentences share</source>
      <translation>在 {trees:,} 棵树与 {gold:,} 个 STB 句子共有的 {count:,} 句上评分</translation>
    </message>
    <message>
      <source>method</source>
      <translation>方法</translation>
    </message>
    <message>
      <source>precision</source>
      <translation>精确率</translation>
    </message>
    <message>
      <source>recall</source>
      <translation>召回率</translation>
    </message>
    <message>
      <source>a rule file, or a bundled name such as paper (default: the best bundled set)</source>
      <translation>规则文件，或 paper 等内置名称（默认：最佳的内置规则集）</translation>
    </message>
    <message>
      <source>choose a setting of the rule set, such as words=off; can be repeated</source>
      <translation>指定规则集的一项设置，如 words=off；可重复指定</translation>
    </message>
    <message>
      <source>do not restore function tags on trees that have none</source>
      <translation>不为没有功能标记的树恢复功能标记</translation>
    </message>
    <message>
      <source>where the verb frames for CCG come from (default: counted over the input)</source>
      <translation>CCG 所用动词框架的来源（默认：从输入中统计）</translation>
    </message>
    <message>
      <source>“{text}” is not of the form NAME=VALUE</source>
      <translation>“{text}”不符合 NAME=VALUE 的形式</translation>
    </message>
    <message>
      <source>the rule set “{name}” makes {target}, which is not what is asked for</source>
      <translation>规则集“{name}”生成的是 {target}，与所要求的不符</translation>
    </message>
    <message>
      <source>there is no setting “{name}”; these rule sets have: {known}</source>
      <translation>没有名为“{name}”的设置；这些规则集的设置有：{known}</translation>
    </message>
    <message>
      <source>for latex: draw only this view; can be repeated</source>
      <translation>用于 latex：只绘制此视图；可重复指定</translation>
    </message>
    <message>
      <source>write the rules that fired to this file</source>
      <translation>把触发的规则写入此文件</translation>
    </message>
    <message>
      <source>--view is only for --to latex</source>
      <translation>--view 只能与 --to latex 同用</translation>
    </message>
    <message>
      <source>the output and the trace must be different files</source>
      <translation>输出与追踪记录不能是同一个文件</translation>
    </message>
    <message>
      <source>converted: {done}; failed: {failed}</source>
      <translation>已转换：{done}；失败：{failed}</translation>
    </message>
    <message>
      <source>sentences written with a problem: {count}; “treestudio check” lists them</source>
      <translation>已写出的句子中有 {count} 句存在问题；可用“treestudio check”列出</translation>
    </message>
    <message>
      <source>sentences scored</source>
      <translation>参与评分的句数</translation>
    </message>
    <message>
      <source>exact match</source>
      <translation>完全匹配</translation>
    </message>
    <message>
      <source>crossing brackets a sentence</source>
      <translation>每句交叉括号数</translation>
    </message>
    <message>
      <source>sentences with no crossing</source>
      <translation>无交叉括号的句子</translation>
    </message>
    <message>
      <source>tagging accuracy</source>
      <translation>词性标注准确率</translation>
    </message>
    <message>
      <source>category accuracy</source>
      <translation>范畴准确率</translation>
    </message>
    <message>
      <source>sentence accuracy</source>
      <translation>整句准确率</translation>
    </message>
    <message>
      <source>the right answers: a file or a folder</source>
      <translation>标准答案：文件或文件夹</translation>
    </message>
    <message>
      <source>what to score: a file, a folder, or -</source>
      <translation>评分对象：文件、文件夹或 -</translation>
    </message>
    <message>
      <source>list the N worst sentences (default: 10)</source>
      <translation>列出最差的 N 句（默认：10）</translation>
    </message>
    <message>
      <source>for bracketed files: leave punctuation out</source>
      <translation>用于括号格式：不计标点</translation>
    </message>
    <message>
      <source>no sentence has the same text in GOLD and in TEST</source>
      <translation>GOLD 与 TEST 中没有文本相同的句子</translation>
    </message>
    <message>
      <source>not in TEST, so not scored: {text}</source>
      <translation>不在 TEST 中，未评分：{text}</translation>
    </message>
    <message>
      <source>not in GOLD, so not scored: {text}</source>
      <translation>不在 GOLD 中，未评分：{text}</translation>
    </message>
    <message>
      <source>GOLD holds {gold} and TEST holds {test}; they must have one kind in common</source>
      <translation>GOLD 是 {gold}，TEST 是 {test}；二者必须有一种共同的格式</translation>
    </message>
    <message>
      <source>… and {count} more; --json lists them</source>
      <translation>……另有 {count} 项；--json 可全部列出</translation>
    </message>
    <message>
      <source>gold</source>
      <translation>标准答案</translation>
    </message>
    <message>
      <source>test</source>
      <translation>待测</translation>
    </message>
    <message>
      <source>all</source>
      <translation>全部</translation>
    </message>
    <message>
      <source>weighted</source>
      <translation>加权</translation>
    </message>
    <message>
      <source>up to 40 words</source>
      <translation>40 词以内</translation>
    </message>
    <message>
      <source>with partial heads</source>
      <translation>中心语部分匹配</translation>
    </message>
    <message>
      <source>with complete heads</source>
      <translation>中心语完全匹配</translation>
    </message>
    <message>
      <source>words</source>
      <translation>词数</translation>
    </message>
    <message>
      <source>dependencies</source>
      <translation>依存关系</translation>
    </message>
    <message>
      <source>only in GOLD</source>
      <translation>仅见于 GOLD</translation>
    </message>
    <message>
      <source>only in TEST</source>
      <translation>仅见于 TEST</translation>
    </message>
    <message>
      <source>Worst first:</source>
      <translation>最差的在前：</translation>
    </message>
    <message>
      <source>text to read (the default), tsv, a lexicon for nltk.ccg, or the verb frames for --frames</source>
      <translation>供阅读的文本（默认）、tsv、nltk.ccg 词库，或供 --frames 使用的动词框架</translation>
    </message>
    <message>
      <source>for text and tsv: what to list (default: words)</source>
      <translation>用于 text 和 tsv：要列出的内容（默认：words）</translation>
    </message>
    <message>
      <source>list only this word's entries; can be repeated</source>
      <translation>只列出此词的词条；可重复指定</translation>
    </message>
    <message>
      <source>choose either --json or --to</source>
      <translation>--json 和 --to 只能选一个</translation>
    </message>
    <message>
      <source>there are no counted verb frames to write; leave out --frames</source>
      <translation>没有统计得到的动词框架可写出；请去掉 --frames</translation>
    </message>
    <message>
      <source>a model from “treestudio train” (default: a rough one, from the bundled sample)</source>
      <translation>“treestudio train”生成的模型（默认：由内置样例训练的粗略模型）</translation>
    </message>
    <message>
      <source>running text, words with spaces between, or word/TAG items (default: raw)</source>
      <translation>未分词文本、以空格分词的文本，或“词/词性”序列（默认：raw）</translation>
    </message>
    <message>
      <source>lines are paragraphs: split them into sentences</source>
      <translation>每行是一个段落：先切分成句子</translation>
    </message>
    <message>
      <source>a file of words to keep whole, one a line</source>
      <translation>不予切分的词表文件，每行一词</translation>
    </message>
    <message>
      <source>with an STB model, write one XML document</source>
      <translation>使用 STB 模型时，写成一个 XML 文档</translation>
    </message>
    <message>
      <source>--xml needs a model trained on STB; use “treestudio convert --to stb”</source>
      <translation>--xml 需要用 STB 训练的模型；请改用“treestudio convert --to stb”</translation>
    </message>
    <message>
      <source>parsing with the bundled sample: drafts are rough; see “treestudio train”</source>
      <translation>正用内置样例分析，结果较粗糙；参见“treestudio train”</translation>
    </message>
    <message>
      <source>this tree has over {limit} words, too many to open or convert; try --split</source>
      <translation>这棵树超过 {limit} 个词，无法打开或转换；请试试 --split</translation>
    </message>
    <message>
      <source>what to draw (default: what the file holds)</source>
      <translation>要绘制的内容（默认：文件本身的内容）</translation>
    </message>
    <message>
      <source>which sentence, from 1</source>
      <translation>第几句，从 1 数起</translation>
    </message>
    <message>
      <source>a file ending in .svg, .png, .pdf, .tex or .txt (default: text on standard output)</source>
      <translation>以 .svg、.png、.pdf、.tex 或 .txt 结尾的文件（默认：以文本写到标准输出）</translation>
    </message>
    <message>
      <source>wrap into rows of this many pixels (default: {width})</source>
      <translation>按此像素宽度折行（默认：{width}）</translation>
    </message>
    <message>
      <source>draw one row, however long</source>
      <translation>无论多长都不折行</translation>
    </message>
    <message>
      <source>STB, CCG: name the rule on every node</source>
      <translation>STB、CCG：在每个节点上标出规则</translation>
    </message>
    <message>
      <source>CCG: draw dependency arcs</source>
      <translation>CCG：绘制依存弧</translation>
    </message>
    <message>
      <source>STB: leave out word classes and names</source>
      <translation>STB：不显示词类和名称</translation>
    </message>
    <message>
      <source>this file holds {kind}, so only --view {view} can be drawn</source>
      <translation>此文件是 {kind}，只能绘制 --view {view}</translation>
    </message>
    <message>
      <source>a rule file or a bundled name</source>
      <translation>规则文件或内置名称</translation>
    </message>
    <message>
      <source>list the rules of a set in the order they are tried, or print some in full</source>
      <translation>按尝试顺序列出规则集中的规则，或完整显示其中几条</translation>
    </message>
    <message>
      <source>check each rule's example</source>
      <translation>检验每条规则的示例</translation>
    </message>
    <message>
      <source>default: every bundled set</source>
      <translation>默认：所有内置规则集</translation>
    </message>
    <message>
      <source>explain one rule on one sentence</source>
      <translation>解释某条规则在某个句子上的表现</translation>
    </message>
    <message>
      <source>the rule's id</source>
      <translation>规则名称</translation>
    </message>
    <message>
      <source>its number, from 1</source>
      <translation>句子序号，从 1 数起</translation>
    </message>
    <message>
      <source>only this node: its position in preorder, from 0</source>
      <translation>只看此节点：它在先序遍历中的位置，从 0 数起</translation>
    </message>
    <message>
      <source>(off)</source>
      <translation>（已停用）</translation>
    </message>
    <message>
      <source>{name}: {passed} passed, {failed} failed, {overridden} overridden, {no_example} without example</source>
      <translation>{name}：通过 {passed}，失败 {failed}，被覆盖 {overridden}，无示例 {no_example}</translation>
    </message>
    <message>
      <source>there is no rule “{name}”.</source>
      <translation>没有名为“{name}”的规则。</translation>
    </message>
    <message>
      <source>there is no node {number}: the last is {count}</source>
      <translation>没有节点 {number}：最后一个是 {count}</translation>
    </message>
    <message>
      <source>Node {number}, {node}</source>
      <translation>节点 {number}，{node}</translation>
    </message>
    <message>
      <source>Nodes that are further from matching: {count}</source>
      <translation>另有 {count} 个节点离匹配更远</translation>
    </message>
    <message>
      <source>compare what two rule sets make of the same trees</source>
      <translation>比较两个规则集对同一批树的转换结果</translation>
    </message>
    <message>
      <source>count how often each rule fires, and with gold how often wrongly</source>
      <translation>统计各规则的触发次数；有标准答案时还统计出错次数</translation>
    </message>
    <message>
      <source>propose rules that mend differences to gold</source>
      <translation>建议可消除与标准答案差异的规则</translation>
    </message>
    <message>
      <source>the most rules to propose (default: 10)</source>
      <translation>最多建议的规则数（默认：10）</translation>
    </message>
    <message>
      <source>STB or AUTO annotation of the same sentences; can be repeated</source>
      <translation>同一批句子的 STB 或 AUTO 标注；可重复指定</translation>
    </message>
    <message>
      <source>write the full report to this file: CSV if its name ends in .csv, otherwise HTML</source>
      <translation>把完整报告写入此文件：以 .csv 结尾则为 CSV，否则为 HTML</translation>
    </message>
    <message>
      <source>gold sentences with no tree of the same text: {count}</source>
      <translation>有 {count} 句标准答案找不到文本相同的树</translation>
    </message>
    <message>
      <source>no sentence could be converted</source>
      <translation>没有一个句子转换成功</translation>
    </message>
    <message>
      <source>… and {count} more; -o writes them all</source>
      <translation>……另有 {count} 项；-o 可全部写出</translation>
    </message>
    <message>
      <source>the two rule sets do not convert from and to the same formats</source>
      <translation>两个规则集的源格式或目标格式不同</translation>
    </message>
    <message>
      <source>Sentences changed: {changed} of {sentences}</source>
      <translation>{sentences} 句中有 {changed} 句改变</translation>
    </message>
    <message>
      <source>Sentences changed: {changed} of {sentences}; {better} better, {worse} worse</source>
      <translation>{sentences} 句中有 {changed} 句改变：{better} 句变好，{worse} 句变差</translation>
    </message>
    <message>
      <source>Sentences: {sentences}</source>
      <translation>共 {sentences} 句</translation>
    </message>
    <message>
      <source>Sentences: {sentences}; F1 {f1:.2f}</source>
      <translation>共 {sentences} 句；F1 {f1:.2f}</translation>
    </message>
    <message>
      <source>no gold sentence has the text of one of the trees</source>
      <translation>标准答案中没有与这些树文本相同的句子</translation>
    </message>
    <message>
      <source>Suggested rules</source>
      <translation>建议的规则</translation>
    </message>
    <message>
      <source>Errors mended: {mended}, caused: {caused}; F1 {gain:+.2f}. Sentences: {sentences}</source>
      <translation>纠正错误 {mended} 处，引入 {caused} 处；F1 {gain:+.2f}。句子：{sentences}</translation>
    </message>
    <message>
      <source>found no rule that mends more errors than it causes</source>
      <translation>没有找到纠错多于致错的规则</translation>
    </message>
    <message>
      <source>a Tregex pattern, a text or a rule's id</source>
      <translation>Tregex 模式、文本或规则名称</translation>
    </message>
    <message>
      <source>print only the number of nodes that match</source>
      <translation>只输出匹配的节点数</translation>
    </message>
    <message>
      <source>search the file's own trees (default), their STB or CCG form, their text, or a rule's firings</source>
      <translation>检索文件本身的树（默认）、其 STB 或 CCG 形式、其文本，或某条规则的触发处</translation>
    </message>
    <message>
      <source>each match after its file and line (default), the bare subtrees, the whole sentences, or a table</source>
      <translation>带文件名和行号的匹配项（默认）、子树、整句或表格</translation>
    </message>
    <message>
      <source>pattern, column {column}: {cause}</source>
      <translation>模式第 {column} 列：{cause}</translation>
    </message>
    <message>
      <source>the order of the list</source>
      <translation>列表的排序方式</translation>
    </message>
    <message>
      <source>only structures with this label, or with ^LABEL as the overlap; may be repeated</source>
      <translation>只列出含此标签的结构，^LABEL 表示以它为交段；可重复指定</translation>
    </message>
    <message>
      <source>only the first N structures</source>
      <translation>只列出前 N 个结构</translation>
    </message>
    <message>
      <source>add N examples of each side</source>
      <translation>为每种组合方向附上 N 个例子</translation>
    </message>
    <message>
      <source>in trees, also list structures whose other grouping never occurs</source>
      <translation>用于句法树：也列出另一种组合从未出现的结构</translation>
    </message>
    <message>
      <source>on text, the least expected frequency (default: 0.25)</source>
      <translation>用于文本：最低期望频次（默认：0.25）</translation>
    </message>
    <message>
      <source>on text, the rounds of inside-outside (default: 1)</source>
      <translation>用于文本：内外算法的迭代轮数（默认：1）</translation>
    </message>
    <message>
      <source>on text, exact expectations or the paper's product of two</source>
      <translation>用于文本：精确期望值，或论文中的两项乘积</translation>
    </message>
    <message>
      <source>in place of the list: how much of the trees' table their tags alone give, or how the table grows</source>
      <translation>不输出列表，改为：仅凭词性能得到树中多少结构，或结构数如何增长</translation>
    </message>
    <message>
      <source>draw the growth curve</source>
      <translation>绘制增长曲线</translation>
    </message>
    <message>
      <source>“{text}” is not a number from 0 up</source>
      <translation>“{text}”不是非负数</translation>
    </message>
    <message>
      <source>recall is measured against trees, and this input is text</source>
      <translation>召回率须对照句法树计算，而此输入是文本</translation>
    </message>
    <message>
      <source>from trees</source>
      <translation>由句法树得到</translation>
    </message>
    <message>
      <source>from words and tags</source>
      <translation>由词和词性得到</translation>
    </message>
    <message>
      <source>the grammar parsed {count} of {total} sentences only in fragments</source>
      <translation>{total} 句中有 {count} 句只能分析成片段</translation>
    </message>
    <message>
      <source>no structure has both of its groupings in this corpus; --all lists the others</source>
      <translation>此语料中没有两种组合都出现的结构；--all 可列出其余结构</translation>
    </message>
    <message>
      <source>structure</source>
      <translation>结构</translation>
    </message>
    <message>
      <source>tight</source>
      <translation>紧密</translation>
    </message>
    <message>
      <source>loose</source>
      <translation>松散</translation>
    </message>
    <message>
      <source>left</source>
      <translation>左向</translation>
    </message>
    <message>
      <source>right</source>
      <translation>右向</translation>
    </message>
    <message>
      <source>the files hold text of this form, one sentence a line (default: detected)</source>
      <translation>文件是此形式的文本，每行一句（默认：自动识别）</translation>
    </message>
    <message>
      <source>the treebank to learn from, for text (default: the bundled sample); may be repeated</source>
      <translation>处理文本时用于学习的树库（默认：内置样例）；可重复指定</translation>
    </message>
    <message>
      <source>a parser model to segment and tag with (default: learnt from the treebank)</source>
      <translation>用于分词和词性标注的分析器模型（默认：从树库学习）</translation>
    </message>
    <message>
      <source>use only the words and tags of trees</source>
      <translation>只使用树中的词和词性</translation>
    </message>
    <message>
      <source>give the result as CSV</source>
      <translation>以 CSV 输出结果</translation>
    </message>
    <message>
      <source>the folder is empty</source>
      <translation>文件夹是空的</translation>
    </message>
    <message>
      <source>there is no sentence to study</source>
      <translation>没有可研究的句子</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>文件是空的</translation>
    </message>
    <message>
      <source>this file holds {kind}, but CTB or TCT trees or text are needed here</source>
      <translation>此文件是 {kind}，而这里需要 CTB、TCT 句法树或文本</translation>
    </message>
    <message>
      <source>the input mixes CTB and TCT; study one kind at a time</source>
      <translation>输入中混有 CTB 和 TCT；请分开研究</translation>
    </message>
    <message>
      <source>statistics from {treebank}</source>
      <translation>统计数据来自{treebank}</translation>
    </message>
    <message>
      <source>TreeStudio failed on this sentence, which is a bug: {error}</source>
      <translation>TreeStudio 处理此句时出错，这是程序缺陷：{error}</translation>
    </message>
    <message>
      <source>on text, add word features (the default) or use the paper's formula and rules alone</source>
      <translation>用于文本：加入词特征（默认），或只用论文的公式和规则</translation>
    </message>
    <message>
      <source>your own word classes and patterns</source>
      <translation>自定义的词类和模式</translation>
    </message>
    <message>
      <source>give only the ratios of sentence types</source>
      <translation>只给出各句型的比例</translation>
    </message>
    <message>
      <source>mark trees from their words and tags, and score that against the trees</source>
      <translation>仅凭词和词性作标注，再对照句法树评分</translation>
    </message>
    <message>
      <source>draw the ratios</source>
      <translation>绘制比例图</translation>
    </message>
    <message>
      <source>accuracy is measured against trees, and this input is text</source>
      <translation>准确率须对照句法树计算，而此输入是文本</translation>
    </message>
    <message>
      <source>--plot draws the ratios, which --evaluate does not count</source>
      <translation>--plot 绘制的是比例，而 --evaluate 不统计比例</translation>
    </message>
    <message>
      <source>the model file to write</source>
      <translation>要写出的模型文件</translation>
    </message>
    <message>
      <source>the model would replace the treebank; choose another name</source>
      <translation>模型会覆盖树库文件；请换一个名称</translation>
    </message>
    <message>
      <source>learning from {count:,} {kind} sentences</source>
      <translation>正在学习 {count:,} 个 {kind} 句子</translation>
    </message>
    <message>
      <source>{count:,} of them had no phrase to learn from</source>
      <translation>其中 {count:,} 句没有可供学习的短语</translation>
    </message>
    <message>
      <source>It is {tag} already.</source>
      <translation>它已经是 {tag}。</translation>
    </message>
    <message>
      <source>Select at least one word.</source>
      <translation>请至少选中一个词。</translation>
    </message>
    <message>
      <source>There is no component, slot or link here to remove.</source>
      <translation>此处没有可删除的成分、虚词位或连接。</translation>
    </message>
    <message>
      <source>Ungroup the outer dynamic word first.</source>
      <translation>请先拆开外层的动态词。</translation>
    </message>
    <message>
      <source>Words and components can be moved into a component or a clause.</source>
      <translation>词和成分只能移入某个成分或小句。</translation>
    </message>
    <message>
      <source>A component cannot be moved inside itself.</source>
      <translation>成分不能移入它自身。</translation>
    </message>
    <message>
      <source>It is attached there already.</source>
      <translation>它已经挂在那里。</translation>
    </message>
    <message>
      <source>Select a word or a component, outside a slot.</source>
      <translation>请选中虚词位之外的词或成分。</translation>
    </message>
    <message>
      <source>Select the second of two parts of one component.</source>
      <translation>请选中同一成分内两部分中的后一部分。</translation>
    </message>
    <message>
      <source>Select the second of two predicates in one clause.</source>
      <translation>请选中同一小句内两个谓语中的后一个。</translation>
    </message>
    <message>
      <source>No word follows to start a clause with.</source>
      <translation>后面没有词，无法另起小句。</translation>
    </message>
    <message>
      <source>A clause starts here already.</source>
      <translation>此处已是小句的开头。</translation>
    </message>
    <message>
      <source>Select a word in one of two clauses.</source>
      <translation>请选中两个小句之一中的一个词。</translation>
    </message>
    <message>
      <source>The selection cuts across a phrase. Unwrap or re-attach that first.</source>
      <translation>所选范围与某个短语交叉。请先解散或改挂该短语。</translation>
    </message>
    <message>
      <source>A sentence needs one phrase at the top.</source>
      <translation>句子的顶层必须是一个短语。</translation>
    </message>
    <message>
      <source>A label cannot be empty, or hold a space, a bracket or a slash.</source>
      <translation>标签不能为空，也不能含空格、括号或斜线。</translation>
    </message>
    <message>
      <source>A TCT phrase label is made of Latin letters, digits and hyphens.</source>
      <translation>TCT 短语标签只能由拉丁字母、数字和连字符组成。</translation>
    </message>
    <message>
      <source>A word cannot be deleted here. Edit the brackets as text to do that.</source>
      <translation>此处不能删除词。如需删除，请以文本方式编辑括号。</translation>
    </message>
    <message>
      <source>A phrase cannot be attached inside itself.</source>
      <translation>短语不能挂到它自身之内。</translation>
    </message>
    <message>
      <source>Attaching it there would change the order of the words.</source>
      <translation>挂到那里会改变语序。</translation>
    </message>
    <message>
      <source>Select a word, and give it at least one character.</source>
      <translation>请选中一个词，并至少输入一个字。</translation>
    </message>
    <message>
      <source>There is no following word to merge with.</source>
      <translation>后面没有可合并的词。</translation>
    </message>
    <message>
      <source>Select an empty category first.</source>
      <translation>请先选中一个空语类。</translation>
    </message>
    <message>
      <source>A phrase cannot be the antecedent of a trace inside it.</source>
      <translation>短语不能作其内部语迹的先行语。</translation>
    </message>
    <message>
      <source>Select a word or a component, not the whole sentence.</source>
      <translation>请选中词或成分，而不是整个句子。</translation>
    </message>
    <message>
      <source>Select words within one clause, or join the clauses first.</source>
      <translation>请在同一小句内选词，或先合并小句。</translation>
    </message>
    <message>
      <source>That would change the order of the words.</source>
      <translation>这样会改变语序。</translation>
    </message>
    <message>
      <source>Choose one of {choices}.</source>
      <translation>请从 {choices} 中选择一个。</translation>
    </message>
    <message>
      <source>Select neighbouring words of one clause.</source>
      <translation>请选中同一小句内相邻的词。</translation>
    </message>
    <message>
      <source>Only add or remove spaces here. To change a word, edit the source tree.</source>
      <translation>此处只能增删空格。要改词，请编辑源树。</translation>
    </message>
    <message>
      <source>clauses</source>
      <translation>句与小句</translation>
    </message>
    <message>
      <source>components</source>
      <translation>句子成分</translation>
    </message>
    <message>
      <source>function-word slots</source>
      <translation>虚词位</translation>
    </message>
    <message>
      <source>sentence patterns</source>
      <translation>句式</translation>
    </message>
    <message>
      <source>sentence</source>
      <translation>句子</translation>
    </message>
    <message>
      <source>clause</source>
      <translation>小句</translation>
    </message>
    <message>
      <source>subject</source>
      <translation>主语</translation>
    </message>
    <message>
      <source>predicate</source>
      <translation>谓语</translation>
    </message>
    <message>
      <source>object</source>
      <translation>宾语</translation>
    </message>
    <message>
      <source>attributive</source>
      <translation>定语</translation>
    </message>
    <message>
      <source>adverbial</source>
      <translation>状语</translation>
    </message>
    <message>
      <source>complement</source>
      <translation>补语</translation>
    </message>
    <message>
      <source>independent element</source>
      <translation>独立语</translation>
    </message>
    <message>
      <source>preposition</source>
      <translation>介词位</translation>
    </message>
    <message>
      <source>localizer</source>
      <translation>方位词位</translation>
    </message>
    <message>
      <source>clause connective</source>
      <translation>连词位</translation>
    </message>
    <message>
      <source>structural particle</source>
      <translation>助词位（定状补）</translation>
    </message>
    <message>
      <source>particle on a nominal</source>
      <translation>助词位（名词性）</translation>
    </message>
    <message>
      <source>particle on a predicate</source>
      <translation>助词位（谓词性）</translation>
    </message>
    <message>
      <source>apposition</source>
      <translation>同位</translation>
    </message>
    <message>
      <source>compound predicate</source>
      <translation>合成谓语</translation>
    </message>
    <message>
      <source>joined predicates</source>
      <translation>联合谓语</translation>
    </message>
    <message>
      <source>serial verbs</source>
      <translation>连动</translation>
    </message>
    <message>
      <source>pivot</source>
      <translation>兼语</translation>
    </message>
    <message>
      <source>joined attributives</source>
      <translation>定语并列</translation>
    </message>
    <message>
      <source>joined adverbials</source>
      <translation>状语联合</translation>
    </message>
    <message>
      <source>the file name must end in one of {suffixes}</source>
      <translation>文件名必须以 {suffixes} 之一结尾</translation>
    </message>
    <message>
      <source>the bundled Chinese font cannot be loaded</source>
      <translation>无法加载内置的中文字体</translation>
    </message>
    <message>
      <source>Sentences</source>
      <translation>句子</translation>
    </message>
    <message>
      <source>Structures</source>
      <translation>结构</translation>
    </message>
    <message>
      <source>Sentence types, in percent of {count} clauses</source>
      <translation>各句型在 {count} 个小句中所占的百分比</translation>
    </message>
    <message>
      <source>a derivation of more than {limit} words is too large to lay out as text</source>
      <translation>推导超过 {limit} 个词，无法排成文本</translation>
    </message>
    <message>
      <source>the step to {category} does not have the children that it announces</source>
      <translation>推出 {category} 的一步，其子节点与所声明的不符</translation>
    </message>
    <message>
      <source>there is more text after the derivation</source>
      <translation>推导之后还有多余的文本</translation>
    </message>
    <message>
      <source>a closing bracket is missing</source>
      <translation>缺少右括号</translation>
    </message>
    <message>
      <source>expected a step, (&lt;T category head children&gt;, or a word, (&lt;L category tag tag word category&gt;)</source>
      <translation>此处应为推导步 (&lt;T 范畴 中心语 子节点数&gt;，或词 (&lt;L 范畴 词性 词性 词 范畴&gt;)</translation>
    </message>
    <message>
      <source>another program has changed the file since it was read</source>
      <translation>文件在读入之后被其他程序改动过</translation>
    </message>
    <message>
      <source>some bytes are not valid {encoding}; correct the sentence that holds them first</source>
      <translation>有些字节不是有效的 {encoding} 编码；请先改正所在的句子</translation>
    </message>
    <message>
      <source>a PARG file holds no derivations; give the AUTO file instead</source>
      <translation>PARG 文件不含推导；请改用 AUTO 文件</translation>
    </message>
    <message>
      <source>this tree is not in {kind} notation, as the file's first is; give it a file of its own</source>
      <translation>文件的第一棵树是 {kind} 记法，这棵树却不是；请把它另存为单独的文件</translation>
    </message>
    <message>
      <source>skipped: {reason}</source>
      <translation>已跳过：{reason}</translation>
    </message>
    <message>
      <source>the folder holds no treebank file</source>
      <translation>文件夹中没有树库文件</translation>
    </message>
    <message>
      <source>this sentence is in UTF-8, but the rest of the file is in {encoding}</source>
      <translation>此句是 UTF-8 编码，而文件其余部分是 {encoding}</translation>
    </message>
    <message>
      <source>there is no {kind} sentence in this file</source>
      <translation>此文件中没有 {kind} 句子</translation>
    </message>
    <message>
      <source>there is no CTB, TCT, STB or CCG sentence in this file</source>
      <translation>此文件中没有 CTB、TCT、STB 或 CCG 句子</translation>
    </message>
    <message>
      <source>more than {limit} characters in a row hold no sentence; the rest is not read</source>
      <translation>连续 {limit} 个以上的字符中没有句子；其余部分未读取</translation>
    </message>
    <message>
      <source>the input holds several XML documents; give each as a file of its own</source>
      <translation>输入含有多个 XML 文档；请分别存为单独的文件</translation>
    </message>
    <message>
      <source>the file defines XML entities, which are unsafe and are not read</source>
      <translation>文件定义了 XML 实体，因不安全而不予读取</translation>
    </message>
    <message>
      <source>the XML is not well formed: {reason}</source>
      <translation>XML 格式有误：{reason}</translation>
    </message>
    <message>
      <source>a sentence must be one &lt;ju&gt; element</source>
      <translation>一个句子必须是一个 &lt;ju&gt; 元素</translation>
    </message>
    <message>
      <source>this clause stands outside any &lt;ju&gt;</source>
      <translation>此小句不在任何 &lt;ju&gt; 之内</translation>
    </message>
    <message>
      <source>the file ends before its elements are closed; sentences may be missing</source>
      <translation>文件在元素闭合之前就结束了；可能缺少句子</translation>
    </message>
    <message>
      <source>there is more text after the end of the tree</source>
      <translation>树结束之后还有多余的文本</translation>
    </message>
    <message>
      <source>there is a closing bracket too many</source>
      <translation>多了一个右括号</translation>
    </message>
    <message>
      <source>an opening bracket is missing</source>
      <translation>缺少左括号</translation>
    </message>
    <message>
      <source>this bracket has no label</source>
      <translation>此括号没有标签</translation>
    </message>
    <message>
      <source>the phrase “{label}” holds no word</source>
      <translation>短语“{label}”中没有词</translation>
    </message>
    <message>
      <source>the word “{word}” has no tag</source>
      <translation>“{word}”一词没有词性标记</translation>
    </message>
    <message>
      <source>there is no tree here</source>
      <translation>此处没有句法树</translation>
    </message>
    <message>
      <source>Undone in sentence {number}: {action}</source>
      <translation>已在第 {number} 句撤销：{action}</translation>
    </message>
    <message>
      <source>Redone in sentence {number}: {action}</source>
      <translation>已在第 {number} 句重做：{action}</translation>
    </message>
    <message>
      <source>There is nothing to accept.</source>
      <translation>没有可采纳的结果。</translation>
    </message>
    <message>
      <source>This sentence has gold that differs from the output.</source>
      <translation>此句已有标准答案，且与输出不同。</translation>
    </message>
    <message>
      <source>Show the gold</source>
      <translation>显示标准答案</translation>
    </message>
    <message>
      <source>Replace the gold</source>
      <translation>替换标准答案</translation>
    </message>
    <message>
      <source>Accept as gold</source>
      <translation>采纳为标准答案</translation>
    </message>
    <message>
      <source>{view} accepted as gold. N goes to the next to do.</source>
      <translation>已把 {view} 采纳为标准答案。按 N 转到下一个待标句。</translation>
    </message>
    <message>
      <source>This sentence has no {view} gold.</source>
      <translation>此句没有 {view} 标准答案。</translation>
    </message>
    <message>
      <source>Discard gold</source>
      <translation>删除标准答案</translation>
    </message>
    <message>
      <source>Change the status</source>
      <translation>更改状态</translation>
    </message>
    <message>
      <source>Sentence, from 1 to {count}:</source>
      <translation>句子序号（1 至 {count}）：</translation>
    </message>
    <message>
      <source>Go to sentence</source>
      <translation>转到句子</translation>
    </message>
    <message>
      <source>Open the other gold…</source>
      <translation>打开对方的标注…</translation>
    </message>
    <message>
      <source>Keep mine</source>
      <translation>保留我方</translation>
    </message>
    <message>
      <source>Take theirs</source>
      <translation>采用对方</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>序号</translation>
    </message>
    <message>
      <source>Mine</source>
      <translation>我方</translation>
    </message>
    <message>
      <source>Theirs</source>
      <translation>对方</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>词语</translation>
    </message>
    <message>
      <source>Label</source>
      <translation>标签</translation>
    </message>
    <message>
      <source>Agreement</source>
      <translation>一致率</translation>
    </message>
    <message>
      <source>Both</source>
      <translation>双方</translation>
    </message>
    <message>
      <source>Their STB</source>
      <translation>对方的 STB</translation>
    </message>
    <message>
      <source>Their CCG</source>
      <translation>对方的 CCG</translation>
    </message>
    <message>
      <source>Agreement by label</source>
      <translation>各标签的一致率</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>正在读取</translation>
    </message>
    <message>
      <source>Open the other annotator's gold</source>
      <translation>打开另一位标注者的标准答案</translation>
    </message>
    <message>
      <source>Open another annotator's STB XML, AUTO or project to compare it with your gold.</source>
      <translation>打开另一位标注者的 STB XML、AUTO 文件或项目，与你的标准答案比较。</translation>
    </message>
    <message>
      <source>Comparing</source>
      <translation>正在比较</translation>
    </message>
    <message>
      <source>No differences are left.</source>
      <translation>已没有分歧。</translation>
    </message>
    <message>
      <source>No sentence has gold on both sides.</source>
      <translation>没有双方都有标准答案的句子。</translation>
    </message>
    <message>
      <source>Agreement (F1) {f1:.1f} on {count} sentences. Differences left: {left}. Their sentences with no partner: {alone}.</source>
      <translation>{count} 句的一致率（F1）为 {f1:.1f}。尚有分歧 {left} 处。对方有 {alone} 句无法配对。</translation>
    </message>
    <message>
      <source>Pick a difference to see the other annotator's version.</source>
      <translation>选择一处分歧，查看对方的标注。</translation>
    </message>
    <message>
      <source>All rules</source>
      <translation>全部规则</translation>
    </message>
    <message>
      <source>With errors</source>
      <translation>有错误的</translation>
    </message>
    <message>
      <source>Never firing</source>
      <translation>从未触发的</translation>
    </message>
    <message>
      <source>Rules to show</source>
      <translation>要显示的规则</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>筛选</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>规则</translation>
    </message>
    <message>
      <source>Stage</source>
      <translation>阶段</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>状态</translation>
    </message>
    <message>
      <source>Fired</source>
      <translation>触发次数</translation>
    </message>
    <message>
      <source>Wrong</source>
      <translation>出错</translation>
    </message>
    <message>
      <source>Nodes where it led to a difference to gold</source>
      <translation>因它而与标准答案不符的节点数</translation>
    </message>
    <message>
      <source>Wrong %</source>
      <translation>出错率 %</translation>
    </message>
    <message>
      <source>Of its firings in sentences with gold</source>
      <translation>占它在有标准答案的句子中触发次数的比例</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>结果</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>示例</translation>
    </message>
    <message>
      <source>Edit rule</source>
      <translation>编辑规则</translation>
    </message>
    <message>
      <source>List sentences</source>
      <translation>列出句子</translation>
    </message>
    <message>
      <source>Show only the sentences where it fired in the sentence list</source>
      <translation>在句子列表中只显示它触发过的句子</translation>
    </message>
    <message>
      <source>Counting…</source>
      <translation>正在统计…</translation>
    </message>
    <message>
      <source>Counting the rules' firings</source>
      <translation>正在统计规则的触发次数</translation>
    </message>
    <message>
      <source>Rules and their errors</source>
      <translation>规则及其错误</translation>
    </message>
    <message>
      <source>{wrong} with errors, {shadowed} always shadowed, {never} never firing</source>
      <translation>{wrong} 条有错误，{shadowed} 条总被抢先，{never} 条从未触发</translation>
    </message>
    <message>
      <source>No such rules.</source>
      <translation>没有这样的规则。</translation>
    </message>
    <message>
      <source>It matches, but loses to {rules}</source>
      <translation>能匹配，但被 {rules} 抢先</translation>
    </message>
    <message>
      <source>fired</source>
      <translation>已触发</translation>
    </message>
    <message>
      <source>shadowed</source>
      <translation>被抢先</translation>
    </message>
    <message>
      <source>≠ wrong</source>
      <translation>≠ 出错</translation>
    </message>
    <message>
      <source>The rule is switched off.</source>
      <translation>此规则已停用。</translation>
    </message>
    <message>
      <source>It matches nothing in these sentences.</source>
      <translation>它在这些句子中没有任何匹配。</translation>
    </message>
    <message>
      <source>Where {rule} fired</source>
      <translation>{rule} 的触发处</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>改前</translation>
    </message>
    <message>
      <source>After</source>
      <translation>改后</translation>
    </message>
    <message>
      <source>Gold</source>
      <translation>标准答案</translation>
    </message>
    <message>
      <source>F1 by label</source>
      <translation>各标签的 F1</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>保留</translation>
    </message>
    <message>
      <source>Count changes from here on. The rule files are written when you save.</source>
      <translation>以当前规则为基准计算此后的变化。规则文件在保存时才写入。</translation>
    </message>
    <message>
      <source>Revert</source>
      <translation>还原</translation>
    </message>
    <message>
      <source>Put all rule sets back as they were when last kept or opened</source>
      <translation>把所有规则集还原到上次保留或打开时的状态</translation>
    </message>
    <message>
      <source>Undo revert</source>
      <translation>撤销还原</translation>
    </message>
    <message>
      <source>Bring the reverted edits back</source>
      <translation>找回被还原的修改</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>正在比较…</translation>
    </message>
    <message>
      <source>Comparing the rule sets</source>
      <translation>正在比较规则集</translation>
    </message>
    <message>
      <source>Changes from “{old}” to “{new}”</source>
      <translation>从“{old}”到“{new}”的变化</translation>
    </message>
    <message>
      <source>Edit a rule to see what it changes, or choose two rule sets above.</source>
      <translation>修改一条规则即可查看其影响，也可在上方选择两个规则集。</translation>
    </message>
    <message>
      <source>Both give the same output for every sentence.</source>
      <translation>二者对每个句子的输出都相同。</translation>
    </message>
    <message>
      <source>Scores need gold.</source>
      <translation>评分需要标准答案。</translation>
    </message>
    <message>
      <source>No edits since the rules were last kept.</source>
      <translation>上次保留之后，规则没有改动。</translation>
    </message>
    <message>
      <source>No sentence changes.</source>
      <translation>没有句子发生变化。</translation>
    </message>
    <message>
      <source>{changed} changed. There is no gold to score them.</source>
      <translation>{changed} 句有变化。没有标准答案，无法评分。</translation>
    </message>
    <message>
      <source>{changed} changed: {better} better, {worse} worse. F1 {before:.2f} → {after:.2f} ({gain:+.2f})</source>
      <translation>{changed} 句有变化：{better} 句变好，{worse} 句变差。F1 {before:.2f} → {after:.2f}（{gain:+.2f}）</translation>
    </message>
    <message>
      <source>Gold labels in rows, output labels in columns</source>
      <translation>行为标准答案的标签，列为输出的标签</translation>
    </message>
    <message>
      <source>Listing the errors</source>
      <translation>正在列出错误</translation>
    </message>
    <message>
      <source>Confusions</source>
      <translation>混淆矩阵</translation>
    </message>
    <message>
      <source>(extra)</source>
      <translation>（多余）</translation>
    </message>
    <message>
      <source>(missing)</source>
      <translation>（缺失）</translation>
    </message>
    <message>
      <source>Rows are gold labels, columns are output labels. Click a number for its errors.</source>
      <translation>行是标准答案的标签，列是输出的标签。单击数字可查看相应的错误。</translation>
    </message>
    <message>
      <source>No errors of this kind.</source>
      <translation>没有此类错误。</translation>
    </message>
    <message>
      <source>The output equals the gold.</source>
      <translation>输出与标准答案一致。</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>导出…</translation>
    </message>
    <message>
      <source>A report, as one web page or as CSV</source>
      <translation>导出报告：单个网页或 CSV</translation>
    </message>
    <message>
      <source>Updating…</source>
      <translation>正在更新…</translation>
    </message>
    <message>
      <source>Open a treebank to see its rules at work.</source>
      <translation>打开树库，即可查看规则的运行情况。</translation>
    </message>
    <message>
      <source>Stopped. Press F5 to run the rules on all sentences.</source>
      <translation>已停止。按 F5 对所有句子运行规则。</translation>
    </message>
    <message>
      <source>Converting all sentences…</source>
      <translation>正在转换所有句子…</translation>
    </message>
    <message>
      <source>Stopped.</source>
      <translation>已停止。</translation>
    </message>
    <message>
      <source>No sentence has {view} gold yet. Accept a right output as gold with G, or use File › Import gold.</source>
      <translation>还没有句子有 {view} 标准答案。可按 G 采纳正确的输出，或使用“文件 › 导入标准答案”。</translation>
    </message>
    <message>
      <source>Counting matches</source>
      <translation>正在统计匹配数</translation>
    </message>
    <message>
      <source>Matches: {nodes} so far…</source>
      <translation>已找到 {nodes} 处匹配…</translation>
    </message>
    <message>
      <source>Matches: {nodes}. Sentences: {sentences}.</source>
      <translation>{sentences} 句中共 {nodes} 处匹配。</translation>
    </message>
    <message>
      <source>At character {column}: {cause}</source>
      <translation>第 {column} 个字符处：{cause}</translation>
    </message>
    <message>
      <source>This sentence has no source tree, so no rules ran.</source>
      <translation>此句没有源树，因此没有运行规则。</translation>
    </message>
    <message>
      <source>Converting…</source>
      <translation>正在转换…</translation>
    </message>
    <message>
      <source>The function-tag rules run only on CTB trees that have no function tags.</source>
      <translation>功能标记规则只用于没有功能标记的 CTB 句法树。</translation>
    </message>
    <message>
      <source>Not converted.</source>
      <translation>未转换。</translation>
    </message>
    <message>
      <source>Why not? Rules that nearly matched</source>
      <translation>为何未触发？查看接近匹配的规则</translation>
    </message>
    <message>
      <source>Why not {rule}?</source>
      <translation>{rule} 为何未触发？</translation>
    </message>
    <message>
      <source>Make a rule for this…</source>
      <translation>为此新建规则…</translation>
    </message>
    <message>
      <source>Search for others like this</source>
      <translation>检索同类结构</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>文本</translation>
    </message>
    <message>
      <source>▲ better</source>
      <translation>▲ 变好</translation>
    </message>
    <message>
      <source>▼ worse</source>
      <translation>▼ 变差</translation>
    </message>
    <message>
      <source>no gold</source>
      <translation>无标准答案</translation>
    </message>
    <message>
      <source>same F1</source>
      <translation>F1 不变</translation>
    </message>
    <message>
      <source>− {gold} missing</source>
      <translation>− 缺失 {gold}</translation>
    </message>
    <message>
      <source>+ {output} extra</source>
      <translation>+ 多余 {output}</translation>
    </message>
    <message>
      <source>≠ {output} for {gold}</source>
      <translation>≠ {gold} 误作 {output}</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>错误</translation>
    </message>
    <message>
      <source>Edit its rule</source>
      <translation>编辑其规则</translation>
    </message>
    <message>
      <source>Why not?</source>
      <translation>为何未触发</translation>
    </message>
    <message>
      <source>no rule</source>
      <translation>无规则</translation>
    </message>
    <message>
      <source>The rule does not fire. {cause}</source>
      <translation>规则未触发。{cause}</translation>
    </message>
    <message>
      <source>Applied, but its example fails. {cause}</source>
      <translation>已应用，但示例未通过。{cause}</translation>
    </message>
    <message>
      <source>✓ Applied.</source>
      <translation>✓ 已应用。</translation>
    </message>
    <message>
      <source>✓ Applied. It fires in this sentence.</source>
      <translation>✓ 已应用，并在此句中触发。</translation>
    </message>
    <message>
      <source>Applied. No effect in this sentence: {cause}</source>
      <translation>已应用，但对此句没有影响：{cause}</translation>
    </message>
    <message>
      <source>Open a rule</source>
      <translation>打开规则</translation>
    </message>
    <message>
      <source>Open a rule…</source>
      <translation>打开规则…</translation>
    </message>
    <message>
      <source>New rule</source>
      <translation>新建规则</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>删除</translation>
    </message>
    <message>
      <source>As text</source>
      <translation>以文本编辑</translation>
    </message>
    <message>
      <source>Open this rule in the Editor</source>
      <translation>在编辑器中打开此规则</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>应用</translation>
    </message>
    <message>
      <source>See changes</source>
      <translation>查看变化</translation>
    </message>
    <message>
      <source>Pattern from the selected nodes</source>
      <translation>由所选节点生成模式</translation>
    </message>
    <message>
      <source>Ctrl+click selects several nodes</source>
      <translation>按住 Ctrl 单击可选中多个节点</translation>
    </message>
    <message>
      <source>The rule in the form has not been applied.</source>
      <translation>表单中的规则尚未应用。</translation>
    </message>
    <message>
      <source>Discard it</source>
      <translation>放弃修改</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>重置</translation>
    </message>
    <message>
      <source>There is no rule “{rule}” here. Choose one from the list.</source>
      <translation>这里没有名为“{rule}”的规则。请从列表中选择。</translation>
    </message>
    <message>
      <source>Click a node in any pane; Ctrl+click adds more.</source>
      <translation>在任一窗格中单击节点；按住 Ctrl 单击可多选。</translation>
    </message>
    <message>
      <source>Tick the conditions that matter, then add an action.</source>
      <translation>勾选起作用的条件，再添加动作。</translation>
    </message>
    <message>
      <source>Not applied yet. This is still a rule for {view}.</source>
      <translation>尚未应用。这仍是一条 {view} 规则。</translation>
    </message>
    <message>
      <source>Not applied yet.</source>
      <translation>尚未应用。</translation>
    </message>
    <message>
      <source>Give the rule a name.</source>
      <translation>请为规则命名。</translation>
    </message>
    <message>
      <source>there is already a rule “{rule}”</source>
      <translation>已有名为“{rule}”的规则</translation>
    </message>
    <message>
      <source>The rule needs a pattern: select nodes in the tree, or type one.</source>
      <translation>规则需要模式：请在树中选中节点，或直接输入。</translation>
    </message>
    <message>
      <source>The rule needs an action: press “Add an action”.</source>
      <translation>规则需要动作：请按“添加动作”。</translation>
    </message>
    <message>
      <source>Take your changes to {rule} out of your rule file?</source>
      <translation>要从你的规则文件中去掉对 {rule} 的修改吗？</translation>
    </message>
    <message>
      <source>Only this sentence</source>
      <translation>只看此句</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>输出</translation>
    </message>
    <message>
      <source>Differences to gold</source>
      <translation>与标准答案的差异</translation>
    </message>
    <message>
      <source>Errors: {errors}. Sentences with errors: {wrong} of {all} with gold.</source>
      <translation>共 {errors} 处错误。有标准答案的 {all} 句中，{wrong} 句有错。</translation>
    </message>
    <message>
      <source>No errors in this sentence.</source>
      <translation>此句没有错误。</translation>
    </message>
    <message>
      <source>This sentence has no gold.</source>
      <translation>此句没有标准答案。</translation>
    </message>
    <message>
      <source>There is no output.</source>
      <translation>没有输出。</translation>
    </message>
    <message>
      <source>Gold (− missing, ≠ other label)</source>
      <translation>标准答案（− 缺失，≠ 标签不同）</translation>
    </message>
    <message>
      <source>Output (+ extra), F1 {f1:.1f}</source>
      <translation>输出（+ 多余），F1 {f1:.1f}</translation>
    </message>
    <message>
      <source>Output: no errors</source>
      <translation>输出：没有错误</translation>
    </message>
    <message>
      <source>Decide against it, so that no later rule does it</source>
      <translation>明确不这样做，使后面的规则也不再做</translation>
    </message>
    <message>
      <source>the node where the pattern starts</source>
      <translation>模式的起始节点</translation>
    </message>
    <message>
      <source>STB rules</source>
      <translation>STB 规则</translation>
    </message>
    <message>
      <source>CCG rules</source>
      <translation>CCG 规则</translation>
    </message>
    <message>
      <source>Function tags</source>
      <translation>功能标记</translation>
    </message>
    <message>
      <source>Rule set</source>
      <translation>规则集</translation>
    </message>
    <message>
      <source>Web page</source>
      <translation>网页</translation>
    </message>
    <message>
      <source>Export report</source>
      <translation>导出报告</translation>
    </message>
    <message>
      <source>Writing {file}</source>
      <translation>正在写入 {file}</translation>
    </message>
    <message>
      <source>Saved {file}</source>
      <translation>已保存 {file}</translation>
    </message>
    <message>
      <source>Made by {rule}</source>
      <translation>由 {rule} 生成</translation>
    </message>
    <message>
      <source>Next difference</source>
      <translation>下一处差异</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>顺序</translation>
    </message>
    <message>
      <source>Within a stage, the first rule that matches a node wins it</source>
      <translation>同一阶段内，节点归最先匹配它的规则处理</translation>
    </message>
    <message>
      <source>On</source>
      <translation>启用</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>模式</translation>
    </message>
    <message>
      <source>Select nodes in the tree, or type a pattern</source>
      <translation>在树中选中节点，或输入模式</translation>
    </message>
    <message>
      <source>Show matches</source>
      <translation>显示匹配</translation>
    </message>
    <message>
      <source>Actions</source>
      <translation>动作</translation>
    </message>
    <message>
      <source>What to do where it matches</source>
      <translation>匹配时要做什么</translation>
    </message>
    <message>
      <source>Add an action</source>
      <translation>添加动作</translation>
    </message>
    <message>
      <source>The fact of grammar that it states</source>
      <translation>这条规则所陈述的语法事实</translation>
    </message>
    <message>
      <source>About</source>
      <translation>说明</translation>
    </message>
    <message>
      <source>A tree (optional)</source>
      <translation>一棵树（可不填）</translation>
    </message>
    <message>
      <source>Example tree</source>
      <translation>示例树</translation>
    </message>
    <message>
      <source>Part of its output</source>
      <translation>其输出的一部分</translation>
    </message>
    <message>
      <source>Example output</source>
      <translation>示例输出</translation>
    </message>
    <message>
      <source>Use this sentence</source>
      <translation>使用此句</translation>
    </message>
    <message>
      <source>Make the open sentence the rule's example</source>
      <translation>把当前句子作为规则的示例</translation>
    </message>
    <message>
      <source>gives</source>
      <translation>得到</translation>
    </message>
    <message>
      <source>In its usual place</source>
      <translation>默认位置</translation>
    </message>
    <message>
      <source>Tried first</source>
      <translation>最先尝试</translation>
    </message>
    <message>
      <source>Before {rule}</source>
      <translation>在 {rule} 之前</translation>
    </message>
    <message>
      <source>After {rule}</source>
      <translation>在 {rule} 之后</translation>
    </message>
    <message>
      <source>Source trees</source>
      <translation>源树</translation>
    </message>
    <message>
      <source>A Tregex pattern, such as VP &lt; (VV $+ @NP)</source>
      <translation>Tregex 模式，如 VP &lt; (VV $+ @NP)</translation>
    </message>
    <message>
      <source>STB diagrams</source>
      <translation>句式结构图</translation>
    </message>
    <message>
      <source>A Tregex pattern, such as obj &lt; att</source>
      <translation>Tregex 模式，如 obj &lt; att</translation>
    </message>
    <message>
      <source>CCG derivations</source>
      <translation>CCG 推导</translation>
    </message>
    <message>
      <source>A Tregex pattern, such as NP &lt; conj</source>
      <translation>Tregex 模式，如 NP &lt; conj</translation>
    </message>
    <message>
      <source>STB gold</source>
      <translation>STB 标准答案</translation>
    </message>
    <message>
      <source>CCG gold</source>
      <translation>CCG 标准答案</translation>
    </message>
    <message>
      <source>Characters or words</source>
      <translation>字或词</translation>
    </message>
    <message>
      <source>Rule fired</source>
      <translation>触发的规则</translation>
    </message>
    <message>
      <source>The name of a rule</source>
      <translation>规则名称</translation>
    </message>
    <message>
      <source>Search in</source>
      <translation>检索范围</translation>
    </message>
    <message>
      <source>Search for</source>
      <translation>检索内容</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>检索</translation>
    </message>
    <message>
      <source>Show only these in the sentence list</source>
      <translation>在句子列表中只显示这些句子</translation>
    </message>
    <message>
      <source>Table, as a web page or CSV…</source>
      <translation>表格（网页或 CSV）…</translation>
    </message>
    <message>
      <source>The matched parts of the trees…</source>
      <translation>匹配到的子树…</translation>
    </message>
    <message>
      <source>The whole sentences' trees…</source>
      <translation>整句的句法树…</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <source>Match</source>
      <translation>匹配项</translation>
    </message>
    <message>
      <source>Tree</source>
      <translation>句法树</translation>
    </message>
    <message>
      <source>Type what to look for and press Enter. The Down key lists what can come next.</source>
      <translation>输入检索内容后按回车键。按 ↓ 键可列出接下来能输入什么。</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>正在检索…</translation>
    </message>
    <message>
      <source>Searching</source>
      <translation>正在检索</translation>
    </message>
    <message>
      <source>The trees are searched as the {view} rules see them.</source>
      <translation>检索的是 {view} 规则所见的句法树。</translation>
    </message>
    <message>
      <source>The window stops here; “treestudio search” finds them all.</source>
      <translation>窗口只显示到这里；“treestudio search”可找出全部结果。</translation>
    </message>
    <message>
      <source>Sentences skipped: {count}, first {error}</source>
      <translation>跳过了 {count} 句，第一处：{error}</translation>
    </message>
    <message>
      <source>The files are still being read: search again for the rest.</source>
      <translation>文件仍在读取中：稍后请重新检索其余部分。</translation>
    </message>
    <message>
      <source>Nothing was found.</source>
      <translation>没有找到。</translation>
    </message>
    <message>
      <source>The rules have changed since: search again.</source>
      <translation>规则此后已有改动：请重新检索。</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>停止</translation>
    </message>
    <message>
      <source>Search for {query}</source>
      <translation>检索 {query}</translation>
    </message>
    <message>
      <source>Export trees</source>
      <translation>导出句法树</translation>
    </message>
    <message>
      <source>Last kept</source>
      <translation>上次保留</translation>
    </message>
    <message>
      <source>Rules now</source>
      <translation>当前规则</translation>
    </message>
    <message>
      <source>A file…</source>
      <translation>规则文件…</translation>
    </message>
    <message>
      <source>Compare with a rule file</source>
      <translation>与规则文件比较</translation>
    </message>
    <message>
      <source>these rules convert {source} to {target}, and cannot be used here</source>
      <translation>这些规则把 {source} 转换为 {target}，不能用在这里</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>步骤</translation>
    </message>
    <message>
      <source>← Back</source>
      <translation>← 上一步</translation>
    </message>
    <message>
      <source>Forward →</source>
      <translation>下一步 →</translation>
    </message>
    <message>
      <source>To the node</source>
      <translation>跳到所选节点</translation>
    </message>
    <message>
      <source>Go to the next step that touches the selected node</source>
      <translation>转到涉及所选节点的下一步</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>效果</translation>
    </message>
    <message>
      <source>The drawing at this step</source>
      <translation>这一步的图示</translation>
    </message>
    <message>
      <source>No rule fired here.</source>
      <translation>此处没有规则触发。</translation>
    </message>
    <message>
      <source>{number} of {all}: {effect}</source>
      <translation>第 {number}/{all} 步：{effect}</translation>
    </message>
    <message>
      <source>{number} of {all}</source>
      <translation>第 {number}/{all} 步</translation>
    </message>
    <message>
      <source>Before any rule has fired</source>
      <translation>尚无规则触发</translation>
    </message>
    <message>
      <source>Nothing can be drawn at this step: {cause}</source>
      <translation>这一步无法绘图：{cause}</translation>
    </message>
    <message>
      <source>Suggest rules</source>
      <translation>建议规则</translation>
    </message>
    <message>
      <source>Add this rule</source>
      <translation>添加此规则</translation>
    </message>
    <message>
      <source>Revert, in Changes, takes it out again</source>
      <translation>在“变化”中按“还原”即可撤回</translation>
    </message>
    <message>
      <source>Edit in the form</source>
      <translation>在表单中编辑</translation>
    </message>
    <message>
      <source>Mends</source>
      <translation>纠正</translation>
    </message>
    <message>
      <source>Errors that the rule would mend</source>
      <translation>此规则可纠正的错误数</translation>
    </message>
    <message>
      <source>Causes</source>
      <translation>引入</translation>
    </message>
    <message>
      <source>Errors that the rule would cause</source>
      <translation>此规则会引入的错误数</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>动作</translation>
    </message>
    <message>
      <source>The output equals the gold: there is nothing to mend.</source>
      <translation>输出与标准答案一致，无需纠正。</translation>
    </message>
    <message>
      <source>Press “Suggest rules” to look for rules that mend the differences to gold.</source>
      <translation>按“建议规则”，寻找能消除与标准答案差异的规则。</translation>
    </message>
    <message>
      <source>Trying rules on the sentences with gold…</source>
      <translation>正在有标准答案的句子上试验规则…</translation>
    </message>
    <message>
      <source>Looking for rules</source>
      <translation>正在寻找规则</translation>
    </message>
    <message>
      <source>No rule was found that mends more than it breaks.</source>
      <translation>没有找到纠错多于致错的规则。</translation>
    </message>
    <message>
      <source>F1 {gain:+.2f}. Add it only if it states a fact of grammar.</source>
      <translation>F1 {gain:+.2f}。请确认它陈述的是语法事实，再添加。</translation>
    </message>
    <message>
      <source>Added the rule {rule}.</source>
      <translation>已添加规则 {rule}。</translation>
    </message>
    <message>
      <source>Conditions</source>
      <translation>条件</translation>
    </message>
    <message>
      <source>Select nodes and press the button above, to make a pattern by ticking boxes.</source>
      <translation>选中节点并按上方的按钮，即可通过勾选来生成模式。</translation>
    </message>
    <message>
      <source>✓ fired</source>
      <translation>✓ 已触发</translation>
    </message>
    <message>
      <source>overruled later</source>
      <translation>后被改写</translation>
    </message>
    <message>
      <source>already decided</source>
      <translation>已有定论</translation>
    </message>
    <message>
      <source>another rule won</source>
      <translation>被其他规则抢先</translation>
    </message>
    <message>
      <source>switched off</source>
      <translation>已停用</translation>
    </message>
    <message>
      <source>no match</source>
      <translation>不匹配</translation>
    </message>
    <message>
      <source>not seen</source>
      <translation>不可见</translation>
    </message>
    <message>
      <source>Ask about one rule…</source>
      <translation>查问某条规则…</translation>
    </message>
    <message>
      <source>At</source>
      <translation>位置</translation>
    </message>
    <message>
      <source>Would do</source>
      <translation>将执行</translation>
    </message>
    <message>
      <source>Click the node that came out wrong, in any pane, or choose a rule above.</source>
      <translation>在任一窗格中单击结果有误的节点，或在上方选择一条规则。</translation>
    </message>
    <message>
      <source>The rule in this sentence. Click a node to ask about that one.</source>
      <translation>此规则在本句中的情况。单击节点可单独查问。</translation>
    </message>
    <message>
      <source>These rules do not see this node: empty categories are dropped before they run.</source>
      <translation>这些规则看不到此节点：空语类在规则运行前已被删去。</translation>
    </message>
    <message>
      <source>The rule at {node}</source>
      <translation>此规则在 {node} 处的情况</translation>
    </message>
    <message>
      <source>Rules that nearly matched {node}, the closest first</source>
      <translation>接近匹配 {node} 的规则，最接近的在前</translation>
    </message>
    <message>
      <source>No rule came close. Try the node above it, or choose a rule.</source>
      <translation>没有接近匹配的规则。请试试上一层节点，或选择一条规则。</translation>
    </message>
    <message>
      <source>Look at {rule}</source>
      <translation>查看 {rule}</translation>
    </message>
    <message>
      <source>Where it matches, in the stage {stage}: {actions}</source>
      <translation>匹配时，在 {stage} 阶段执行：{actions}</translation>
    </message>
    <message>
      <source>{met} of {all} conditions</source>
      <translation>满足 {met}/{all} 个条件</translation>
    </message>
    <message>
      <source>Your rule file has an error. Mend it in the Editor first.</source>
      <translation>你的规则文件有错误。请先在编辑器中改正。</translation>
    </message>
    <message>
      <source>View</source>
      <translation>视图</translation>
    </message>
    <message>
      <source>Fold or unfold</source>
      <translation>折叠或展开</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>空格</translation>
    </message>
    <message>
      <source>Unfold all</source>
      <translation>全部展开</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>放大</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>缩小</translation>
    </message>
    <message>
      <source>Actual size</source>
      <translation>实际大小</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>适应窗格</translation>
    </message>
    <message>
      <source>Missing: only the gold has this</source>
      <translation>缺失：只有标准答案中有</translation>
    </message>
    <message>
      <source>Extra: the gold does not have this</source>
      <translation>多余：标准答案中没有</translation>
    </message>
    <message>
      <source>Mislabelled: the gold has another label</source>
      <translation>错标：标准答案中是另一个标签</translation>
    </message>
    <message>
      <source>Changed</source>
      <translation>有变化</translation>
    </message>
    <message>
      <source>The condition fails here</source>
      <translation>条件在此处不成立</translation>
    </message>
    <message>
      <source>Copy as</source>
      <translation>复制为</translation>
    </message>
    <message>
      <source>Export as</source>
      <translation>导出为</translation>
    </message>
    <message>
      <source>Copied as {format}.</source>
      <translation>已复制为 {format}。</translation>
    </message>
    <message>
      <source>Export as {format}</source>
      <translation>导出为 {format}</translation>
    </message>
    <message>
      <source>Saved {file}.</source>
      <translation>已保存 {file}。</translation>
    </message>
    <message>
      <source>Diagram legend</source>
      <translation>图例</translation>
    </message>
    <message>
      <source>Left out: {count}</source>
      <translation>有 {count} 句未写入</translation>
    </message>
    <message>
      <source>Unexpected error</source>
      <translation>意外错误</translation>
    </message>
    <message>
      <source>Your unsaved work is still here, and a recovery copy is on disk. You can carry on.</source>
      <translation>未保存的工作仍在，磁盘上也有恢复副本。你可以继续。</translation>
    </message>
    <message>
      <source>Your unsaved work is still here, but there is no recovery copy: save it now.</source>
      <translation>未保存的工作仍在，但没有恢复副本：请立即保存。</translation>
    </message>
    <message>
      <source>TreeStudio met an error of its own.</source>
      <translation>TreeStudio 发生了内部错误。</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>详细信息</translation>
    </message>
    <message>
      <source>Copy details</source>
      <translation>复制详细信息</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>面板</translation>
    </message>
    <message>
      <source>Panels of this group</source>
      <translation>本组的面板</translation>
    </message>
    <message>
      <source>Enlarge the panel</source>
      <translation>放大面板</translation>
    </message>
    <message>
      <source>Show in a window of its own</source>
      <translation>在独立窗口中显示</translation>
    </message>
    <message>
      <source>Edit the brackets</source>
      <translation>编辑括号</translation>
    </message>
    <message>
      <source>Bracket text</source>
      <translation>括号文本</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>预览</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {cause}</source>
      <translation>第 {line} 行第 {column} 列：{cause}</translation>
    </message>
    <message>
      <source>The words or their order have changed: {text}</source>
      <translation>词或语序已改变：{text}</translation>
    </message>
    <message>
      <source>Ctrl+Enter applies the change.</source>
      <translation>按 Ctrl+Enter 应用修改。</translation>
    </message>
    <message>
      <source>Apply, changing the words</source>
      <translation>应用并改词</translation>
    </message>
    <message>
      <source>Change the category…</source>
      <translation>更改范畴…</translation>
    </message>
    <message>
      <source>Bracket the selection</source>
      <translation>组合所选的词</translation>
    </message>
    <message>
      <source>Bracket with the word before</source>
      <translation>与前一个词组合</translation>
    </message>
    <message>
      <source>Bracket with the word after</source>
      <translation>与后一个词组合</translation>
    </message>
    <message>
      <source>Enter category · W bracket · [ ] bracket with a neighbour · J jump</source>
      <translation>Enter 范畴 · W 组合 · [ ] 与相邻的词组合 · J 跳转</translation>
    </message>
    <message>
      <source>Select two or more words to bracket.</source>
      <translation>请选中至少两个要组合的词。</translation>
    </message>
    <message>
      <source>These words are one constituent already.</source>
      <translation>这些词已经是一个成分。</translation>
    </message>
    <message>
      <source>Change a bracket</source>
      <translation>更改组合</translation>
    </message>
    <message>
      <source>Combines here</source>
      <translation>可在此组合</translation>
    </message>
    <message>
      <source>As typed</source>
      <translation>按输入</translation>
    </message>
    <message>
      <source>Change a category</source>
      <translation>更改范畴</translation>
    </message>
    <message>
      <source>Category: type one, or press a number</source>
      <translation>范畴：直接输入，或按数字键选择</translation>
    </message>
    <message>
      <source>Attach to…</source>
      <translation>改挂到…</translation>
    </message>
    <message>
      <source>{command}: this sentence has no node for that.</source>
      <translation>{command}：此句中没有适用的节点。</translation>
    </message>
    <message>
      <source>{command}: now the key of the last one.</source>
      <translation>{command}：再按最后一个节点的键。</translation>
    </message>
    <message>
      <source>{command}: press the key of the first word, or Esc.</source>
      <translation>{command}：请按第一个词上显示的键，或按 Esc 取消。</translation>
    </message>
    <message>
      <source>{command}: press a node's key; with Shift, the first of several. Esc cancels.</source>
      <translation>{command}：请按节点上显示的键；要选多个，按住 Shift 选第一个。按 Esc 取消。</translation>
    </message>
    <message>
      <source>Jump to…</source>
      <translation>跳转到…</translation>
    </message>
    <message>
      <source>It can go nowhere else without changing the order of the words.</source>
      <translation>不改变语序就无法把它挂到别处。</translation>
    </message>
    <message>
      <source>Attach to which node? Press its key or click it.</source>
      <translation>挂到哪个节点？请按相应的键或单击它。</translation>
    </message>
    <message>
      <source>Re-attach</source>
      <translation>改挂</translation>
    </message>
    <message>
      <source>Relabel…</source>
      <translation>更改标签…</translation>
    </message>
    <message>
      <source>Change the word's tag…</source>
      <translation>更改词性…</translation>
    </message>
    <message>
      <source>Add or remove a function tag…</source>
      <translation>增删功能标记…</translation>
    </message>
    <message>
      <source>Wrap in a phrase…</source>
      <translation>组成短语…</translation>
    </message>
    <message>
      <source>Unwrap, or delete an empty category</source>
      <translation>解散短语或删除空语类</translation>
    </message>
    <message>
      <source>Change or split the word…</source>
      <translation>改词或切分…</translation>
    </message>
    <message>
      <source>Merge words</source>
      <translation>合并词</translation>
    </message>
    <message>
      <source>Insert an empty category before…</source>
      <translation>在前面插入空语类…</translation>
    </message>
    <message>
      <source>Insert an empty category after…</source>
      <translation>在后面插入空语类…</translation>
    </message>
    <message>
      <source>Co-index with…</source>
      <translation>设置同标…</translation>
    </message>
    <message>
      <source>Edit the brackets as text…</source>
      <translation>以文本方式编辑括号…</translation>
    </message>
    <message>
      <source>Enter relabel · K word tag · F function tag · W wrap · Del unwrap · M attach · T text</source>
      <translation>Enter 改标签 · K 词性 · F 功能标记 · W 组成短语 · Del 解散 · M 改挂 · T 文本</translation>
    </message>
    <message>
      <source>Relabel</source>
      <translation>更改标签</translation>
    </message>
    <message>
      <source>Label: type one, or press a number</source>
      <translation>标签：直接输入，或按数字键选择</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>删除</translation>
    </message>
    <message>
      <source>Change a function tag</source>
      <translation>更改功能标记</translation>
    </message>
    <message>
      <source>Function tag to add to {label}, or to remove</source>
      <translation>要为 {label} 添加或删除的功能标记</translation>
    </message>
    <message>
      <source>Label of the new phrase</source>
      <translation>新短语的标签</translation>
    </message>
    <message>
      <source>Wrap</source>
      <translation>组成短语</translation>
    </message>
    <message>
      <source>Unwrap</source>
      <translation>解散短语</translation>
    </message>
    <message>
      <source>Change a word</source>
      <translation>改词</translation>
    </message>
    <message>
      <source>Word; a space splits it</source>
      <translation>词；加空格即可切分</translation>
    </message>
    <message>
      <source>Insert an empty category</source>
      <translation>插入空语类</translation>
    </message>
    <message>
      <source>Phrase above {category}, such as NP-SBJ; leave empty for none</source>
      <translation>{category} 上层的短语，如 NP-SBJ；不需要则留空</translation>
    </message>
    <message>
      <source>Empty category</source>
      <translation>空语类</translation>
    </message>
    <message>
      <source>Which phrase is the antecedent? Press its key or click it.</source>
      <translation>哪个短语是先行语？请按相应的键或单击它。</translation>
    </message>
    <message>
      <source>Co-index</source>
      <translation>设置同标</translation>
    </message>
    <message>
      <source>Subject</source>
      <translation>主语</translation>
    </message>
    <message>
      <source>Predicate</source>
      <translation>谓语</translation>
    </message>
    <message>
      <source>Object</source>
      <translation>宾语</translation>
    </message>
    <message>
      <source>Attributive</source>
      <translation>定语</translation>
    </message>
    <message>
      <source>Adverbial</source>
      <translation>状语</translation>
    </message>
    <message>
      <source>Complement</source>
      <translation>补语</translation>
    </message>
    <message>
      <source>Independent element</source>
      <translation>独立语</translation>
    </message>
    <message>
      <source>Preposition (pp)</source>
      <translation>介词位（pp）</translation>
    </message>
    <message>
      <source>Localizer (ff)</source>
      <translation>方位词位（ff）</translation>
    </message>
    <message>
      <source>Conjunction (cc)</source>
      <translation>连词位（cc）</translation>
    </message>
    <message>
      <source>Structural particle (uu)</source>
      <translation>定状补助词位（uu）</translation>
    </message>
    <message>
      <source>Particle on a nominal (un)</source>
      <translation>名词性成分的助词位（un）</translation>
    </message>
    <message>
      <source>Particle on a predicate (uv)</source>
      <translation>谓词性成分的助词位（uv）</translation>
    </message>
    <message>
      <source>Coordination (COO)</source>
      <translation>并列（COO）</translation>
    </message>
    <message>
      <source>Apposition (APP)</source>
      <translation>同位（APP）</translation>
    </message>
    <message>
      <source>Modal or copula and verb (SYN)</source>
      <translation>合成谓语（SYN）</translation>
    </message>
    <message>
      <source>Joined predicates (UNI)</source>
      <translation>联合谓语（UNI）</translation>
    </message>
    <message>
      <source>Serial verbs (SER)</source>
      <translation>连动（SER）</translation>
    </message>
    <message>
      <source>Pivot (PVT)</source>
      <translation>兼语（PVT）</translation>
    </message>
    <message>
      <source>Component</source>
      <translation>句子成分</translation>
    </message>
    <message>
      <source>Nested component</source>
      <translation>嵌套成分</translation>
    </message>
    <message>
      <source>Slot</source>
      <translation>虚词位</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>连接</translation>
    </message>
    <message>
      <source>Remove the component, slot, link or grouping</source>
      <translation>删除成分、虚词位、连接或动态词</translation>
    </message>
    <message>
      <source>Begin a new clause here</source>
      <translation>从这里另起小句</translation>
    </message>
    <message>
      <source>Join to the clause before</source>
      <translation>并入前一小句</translation>
    </message>
    <message>
      <source>Word class…</source>
      <translation>词类…</translation>
    </message>
    <message>
      <source>Group a dynamic word…</source>
      <translation>组成动态词…</translation>
    </message>
    <message>
      <source>Split words…</source>
      <translation>切分词…</translation>
    </message>
    <message>
      <source>Insert an omitted element</source>
      <translation>插入省略成分</translation>
    </message>
    <message>
      <source>S P O A D C I component · 1–6 slot · , = ; . / \ link · B clause · K class · F1 all keys</source>
      <translation>S P O A D C I 成分 · 1–6 虚词位 · , = ; . / \ 连接 · B 小句 · K 词类 · F1 全部快捷键</translation>
    </message>
    <message>
      <source>Make {tag}</source>
      <translation>标为 {tag}</translation>
    </message>
    <message>
      <source>Link by {function}</source>
      <translation>以 {function} 连接</translation>
    </message>
    <message>
      <source>Remove an element</source>
      <translation>删除元素</translation>
    </message>
    <message>
      <source>Split a clause</source>
      <translation>拆分小句</translation>
    </message>
    <message>
      <source>Join clauses</source>
      <translation>合并小句</translation>
    </message>
    <message>
      <source>To relabel this, press the key of a component, slot or link.</source>
      <translation>要更改它的标签，请按成分、虚词位或连接对应的键。</translation>
    </message>
    <message>
      <source>Change a word class</source>
      <translation>更改词类</translation>
    </message>
    <message>
      <source>Word class: press its letter</source>
      <translation>词类：请按相应的字母键</translation>
    </message>
    <message>
      <source>Relation between the parts: press its number</source>
      <translation>各部分之间的关系：请按相应的数字键</translation>
    </message>
    <message>
      <source>Group a dynamic word</source>
      <translation>组成动态词</translation>
    </message>
    <message>
      <source>Split or merge words</source>
      <translation>切分或合并词</translation>
    </message>
    <message>
      <source>Add a space to split, or remove one to merge</source>
      <translation>加空格即切分，删空格即合并</translation>
    </message>
    <message>
      <source>{scope}: the verb (V), its objects (O) and complements (C), in order</source>
      <translation>{scope}：动词（V）及其宾语（O）、补语（C）的先后顺序</translation>
    </message>
    <message>
      <source>{category}: takes {argument} on its right, and gives {result}</source>
      <translation>{category}：与右侧的 {argument} 结合，得到 {result}</translation>
    </message>
    <message>
      <source>{category}: takes {argument} on its left, and gives {result}</source>
      <translation>{category}：与左侧的 {argument} 结合，得到 {result}</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation>快捷键</translation>
    </message>
    <message>
      <source>Anywhere</source>
      <translation>全局</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>适用范围</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>按键</translation>
    </message>
    <message>
      <source>Does</source>
      <translation>作用</translation>
    </message>
    <message>
      <source>A tree editor and converter for Chinese treebanks. It works offline.</source>
      <translation>汉语树库的编辑与转换工具，可离线使用。</translation>
    </message>
    <message>
      <source>Free software under the MIT licence. It uses Qt, under the LGPL.</source>
      <translation>自由软件，采用 MIT 许可证。所用的 Qt 采用 LGPL。</translation>
    </message>
    <message>
      <source>About TreeStudio</source>
      <translation>关于 TreeStudio</translation>
    </message>
    <message>
      <source>This corpus and the bundled list</source>
      <translation>本语料和内置词表</translation>
    </message>
    <message>
      <source>Without this corpus</source>
      <translation>不用本语料</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>关闭</translation>
    </message>
    <message>
      <source>Two objects</source>
      <translation>双宾语</translation>
    </message>
    <message>
      <source>Clause</source>
      <translation>小句宾语</translation>
    </message>
    <message>
      <source>Where the verb frames come from</source>
      <translation>动词框架的来源</translation>
    </message>
    <message>
      <source>Count again</source>
      <translation>重新统计</translation>
    </message>
    <message>
      <source>Load…</source>
      <translation>载入…</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>保存…</translation>
    </message>
    <message>
      <source>Choose or type a verb</source>
      <translation>选择或输入动词</translation>
    </message>
    <message>
      <source>Verb</source>
      <translation>动词</translation>
    </message>
    <message>
      <source>Withdraw my choices</source>
      <translation>撤回我的选择</translation>
    </message>
    <message>
      <source>This verb takes:</source>
      <translation>此动词可带：</translation>
    </message>
    <message>
      <source>No verb is known.</source>
      <translation>没有已知的动词。</translation>
    </message>
    <message>
      <source>Verb frames are off: no gap is guessed from them.</source>
      <translation>动词框架已关闭：不会据此推测空位。</translation>
    </message>
    <message>
      <source>Where a tree has no traces, these tell whether a verb's object is missing, as in 他买的书.</source>
      <translation>树中没有语迹时，据此判断动词是否缺宾语，如“他买的书”。</translation>
    </message>
    <message>
      <source>none of these</source>
      <translation>均不带</translation>
    </message>
    <message>
      <source>my choice</source>
      <translation>我的选择</translation>
    </message>
    <message>
      <source>corpus</source>
      <translation>语料</translation>
    </message>
    <message>
      <source>bundled list</source>
      <translation>内置词表</translation>
    </message>
    <message>
      <source>How often the verb was seen with this</source>
      <translation>此动词带该成分出现的次数</translation>
    </message>
    <message>
      <source>Uses</source>
      <translation>出现次数</translation>
    </message>
    <message>
      <source>Takes</source>
      <translation>可带</translation>
    </message>
    <message>
      <source>According to</source>
      <translation>依据</translation>
    </message>
    <message>
      <source>No sentence has “{word}”.</source>
      <translation>没有句子含“{word}”。</translation>
    </message>
    <message>
      <source>Finding sentences</source>
      <translation>正在查找句子</translation>
    </message>
    <message>
      <source>Load verb frames</source>
      <translation>载入动词框架</translation>
    </message>
    <message>
      <source>Verb frames (*.toml)</source>
      <translation>动词框架 (*.toml)</translation>
    </message>
    <message>
      <source>Save verb frames</source>
      <translation>保存动词框架</translation>
    </message>
    <message>
      <source>Counting verb frames</source>
      <translation>正在统计动词框架</translation>
    </message>
    <message>
      <source>Categories</source>
      <translation>范畴</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>规则</translation>
    </message>
    <message>
      <source>Growth of categories</source>
      <translation>范畴增长</translation>
    </message>
    <message>
      <source>Growth of rules</source>
      <translation>规则增长</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>范畴</translation>
    </message>
    <message>
      <source>The natural logarithm of P(category | word)</source>
      <translation>P(范畴 | 词) 的自然对数</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>词</translation>
    </message>
    <message>
      <source>Tag</source>
      <translation>词性</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>频次</translation>
    </message>
    <message>
      <source>Different words</source>
      <translation>词型数</translation>
    </message>
    <message>
      <source>Combinator</source>
      <translation>组合规则</translation>
    </message>
    <message>
      <source>What to list</source>
      <translation>要列出的内容</translation>
    </message>
    <message>
      <source>Count now</source>
      <translation>开始统计</translation>
    </message>
    <message>
      <source>TSV…</source>
      <translation>TSV…</translation>
    </message>
    <message>
      <source>For NLTK…</source>
      <translation>用于 NLTK…</translation>
    </message>
    <message>
      <source>Save a lexicon that nltk.ccg can load</source>
      <translation>保存为 nltk.ccg 可载入的词库</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>指标</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>数值</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>统计</translation>
    </message>
    <message>
      <source>Counting the CCG lexicon</source>
      <translation>正在统计 CCG 词库</translation>
    </message>
    <message>
      <source>Out of date: count again</source>
      <translation>已过时：请重新统计</translation>
    </message>
    <message>
      <source>Nothing to list: the lexicon comes from CTB or TCT trees, or from an AUTO file.</source>
      <translation>没有可列出的内容：词库来自 CTB、TCT 句法树或 AUTO 文件。</translation>
    </message>
    <message>
      <source>Press “Count now” to convert the corpus and list its lexicon.</source>
      <translation>按“开始统计”，即可转换语料并列出其词库。</translation>
    </message>
    <message>
      <source>Export as TSV</source>
      <translation>导出为 TSV</translation>
    </message>
    <message>
      <source>Tab-separated (*.tsv)</source>
      <translation>制表符分隔 (*.tsv)</translation>
    </message>
    <message>
      <source>Export for nltk.ccg</source>
      <translation>导出供 nltk.ccg 使用</translation>
    </message>
    <message>
      <source>NLTK lexicon (*.ccg)</source>
      <translation>NLTK 词库 (*.ccg)</translation>
    </message>
    <message>
      <source>Rule names need room: Ctrl+M maximises a pane, Ctrl+L makes rows.</source>
      <translation>规则名较占地方：按 Ctrl+M 最大化窗格，或按 Ctrl+L 上下排列。</translation>
    </message>
    <message>
      <source>Undo: {action}</source>
      <translation>撤销：{action}</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>撤销</translation>
    </message>
    <message>
      <source>Redo: {action}</source>
      <translation>重做：{action}</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <source>Mend the text</source>
      <translation>修正文本</translation>
    </message>
    <message>
      <source>Open recent</source>
      <translation>最近打开</translation>
    </message>
    <message>
      <source>Open a sample</source>
      <translation>打开样例</translation>
    </message>
    <message>
      <source>Copy the pane as</source>
      <translation>复制窗格为</translation>
    </message>
    <message>
      <source>Export the pane as</source>
      <translation>导出窗格为</translation>
    </message>
    <message>
      <source>Selected nodes</source>
      <translation>所选节点</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>跟随系统</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>浅色</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>深色</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;Sentence</source>
      <translation>句子(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>主题</translation>
    </message>
    <message>
      <source>&amp;Tools</source>
      <translation>工具(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>工具</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <source>Treebanks and projects</source>
      <translation>树库和项目</translation>
    </message>
    <message>
      <source>Open treebank files</source>
      <translation>打开树库文件</translation>
    </message>
    <message>
      <source>Open a project, or a folder of treebank files</source>
      <translation>打开项目或树库文件夹</translation>
    </message>
    <message>
      <source>Nothing yet</source>
      <translation>暂无</translation>
    </message>
    <message>
      <source>Work that was not saved has been restored.</source>
      <translation>已恢复上次未保存的工作。</translation>
    </message>
    <message>
      <source>This is a model-labelled sample. Click any node to see its counterparts and its rule. To work on your own CTB, TCT, STB or AUTO file, open it or drop it here.</source>
      <translation>这是由模型标注的样例。单击任一节点，可查看它的对应成分和规则。要处理自己的 CTB、TCT、STB 或 AUTO 文件，请打开它或拖到这里。</translation>
    </message>
    <message>
      <source>Open a file…</source>
      <translation>打开文件…</translation>
    </message>
    <message>
      <source>Another window has this open. To save here, close that window or save as another project.</source>
      <translation>另一个窗口已打开它。要在这里保存，请关闭那个窗口，或另存为新项目。</translation>
    </message>
    <message>
      <source>{first} (and {count} more)</source>
      <translation>{first}（另有 {count} 项）</translation>
    </message>
    <message>
      <source>Show problems</source>
      <translation>查看问题</translation>
    </message>
    <message>
      <source>Sentences that cannot be read: {count}. The first is at {place}.</source>
      <translation>有 {count} 句无法读取，第一处在 {place}。</translation>
    </message>
    <message>
      <source>Cannot be read</source>
      <translation>无法读取</translation>
    </message>
    <message>
      <source>Show them</source>
      <translation>查看这些句子</translation>
    </message>
    <message>
      <source>Checking</source>
      <translation>正在检查</translation>
    </message>
    <message>
      <source>Go back to what was last saved?</source>
      <translation>要回到上次保存时的状态吗？</translation>
    </message>
    <message>
      <source>All unsaved work will be lost.</source>
      <translation>所有未保存的工作都将丢失。</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>放弃修改</translation>
    </message>
    <message>
      <source>Reading stopped before the end. You can look at these sentences, but not change them.</source>
      <translation>读取中途停止。这些句子可以查看，但不能修改。</translation>
    </message>
    <message>
      <source>Read again</source>
      <translation>重新读取</translation>
    </message>
    <message>
      <source>No recovery copy can be kept, so save often. {reason}</source>
      <translation>无法保留恢复副本，请经常保存。{reason}</translation>
    </message>
    <message>
      <source>Sample</source>
      <translation>样例</translation>
    </message>
    <message>
      <source>Source tree</source>
      <translation>源树</translation>
    </message>
    <message>
      <source>STB diagram</source>
      <translation>句式结构图</translation>
    </message>
    <message>
      <source>CCG derivation</source>
      <translation>CCG 推导</translation>
    </message>
    <message>
      <source>λ-term</source>
      <translation>λ 项</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>复制</translation>
    </message>
    <message>
      <source>Mend the text…</source>
      <translation>修正文本…</translation>
    </message>
    <message>
      <source>What the rules make of the source tree</source>
      <translation>规则由源树转换得到的结果</translation>
    </message>
    <message>
      <source>Your own annotation, which rules never change</source>
      <translation>你自己的标注，规则不会改动它</translation>
    </message>
    <message>
      <source>Fit to the pane</source>
      <translation>适应窗格</translation>
    </message>
    <message>
      <source>Maximise the pane</source>
      <translation>最大化窗格</translation>
    </message>
    <message>
      <source>More</source>
      <translation>更多</translation>
    </message>
    <message>
      <source>{format}, function tags restored by rule</source>
      <translation>{format}，功能标记由规则恢复</translation>
    </message>
    <message>
      <source>The source tree changed after this gold was made</source>
      <translation>源树在此标准答案完成之后有过改动</translation>
    </message>
    <message>
      <source>No sentences. Open a treebank file with Ctrl+O, or drop one here.</source>
      <translation>没有句子。请按 Ctrl+O 打开树库文件，或把文件拖到这里。</translation>
    </message>
    <message>
      <source>{file}, line {line}</source>
      <translation>{file} 第 {line} 行</translation>
    </message>
    <message>
      <source>This file has no source trees.</source>
      <translation>此文件没有源树。</translation>
    </message>
    <message>
      <source>There is no tree to convert.</source>
      <translation>没有可转换的句法树。</translation>
    </message>
    <message>
      <source>Select a step to see its λ-term</source>
      <translation>选中一个推导步，查看它的 λ 项</translation>
    </message>
    <message>
      <source>Rule {rule}: {about}</source>
      <translation>规则 {rule}：{about}</translation>
    </message>
    <message>
      <source>Edit rule {rule}</source>
      <translation>编辑规则 {rule}</translation>
    </message>
    <message>
      <source>Trace</source>
      <translation>追踪</translation>
    </message>
    <message>
      <source>Evaluation</source>
      <translation>评测</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>问题</translation>
    </message>
    <message>
      <source>Parse</source>
      <translation>句法分析</translation>
    </message>
    <message>
      <source>Lexicon</source>
      <translation>词库</translation>
    </message>
    <message>
      <source>Studies</source>
      <translation>研究</translation>
    </message>
    <message>
      <source>Rules applied</source>
      <translation>所用规则</translation>
    </message>
    <message>
      <source>Step through</source>
      <translation>逐步查看</translation>
    </message>
    <message>
      <source>Editor</source>
      <translation>编辑器</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>表单</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>变化</translation>
    </message>
    <message>
      <source>Blame</source>
      <translation>错误归因</translation>
    </message>
    <message>
      <source>Suggest</source>
      <translation>建议</translation>
    </message>
    <message>
      <source>Scores</source>
      <translation>得分</translation>
    </message>
    <message>
      <source>Gold beside output</source>
      <translation>对照标准答案</translation>
    </message>
    <message>
      <source>Two annotators</source>
      <translation>双人比对</translation>
    </message>
    <message>
      <source>CCG lexicon</source>
      <translation>CCG 词库</translation>
    </message>
    <message>
      <source>Verb frames</source>
      <translation>动词框架</translation>
    </message>
    <message>
      <source>Structure preferences</source>
      <translation>结构优先关系</translation>
    </message>
    <message>
      <source>Recall and growth</source>
      <translation>召回率与增长</translation>
    </message>
    <message>
      <source>Topic and subject</source>
      <translation>话题与主语</translation>
    </message>
    <message>
      <source>Parse text…</source>
      <translation>分析文本…</translation>
    </message>
    <message>
      <source>Train a parser…</source>
      <translation>训练句法分析器…</translation>
    </message>
    <message>
      <source>Unusual bracketing</source>
      <translation>检查罕见组合</translation>
    </message>
    <message>
      <source>Use a model file…</source>
      <translation>使用模型文件…</translation>
    </message>
    <message>
      <source>Use the bundled sample</source>
      <translation>使用内置样例</translation>
    </message>
    <message>
      <source>Parser</source>
      <translation>分析器</translation>
    </message>
    <message>
      <source>Word list…</source>
      <translation>用户词表…</translation>
    </message>
    <message>
      <source>Model: {name}.</source>
      <translation>模型：{name}。</translation>
    </message>
    <message>
      <source>Drafts from the bundled sample are rough. Train on your treebank for better ones.</source>
      <translation>用内置样例分析的结果较粗糙，用自己的树库训练会更好。</translation>
    </message>
    <message>
      <source>Done sentences in use: {count:,}.</source>
      <translation>已用上 {count:,} 个已完成的句子。</translation>
    </message>
    <message>
      <source>Use a model file</source>
      <translation>使用模型文件</translation>
    </message>
    <message>
      <source>Reading the parser model</source>
      <translation>正在读取分析器模型</translation>
    </message>
    <message>
      <source>Save the parser model</source>
      <translation>保存分析器模型</translation>
    </message>
    <message>
      <source>Training the parser</source>
      <translation>正在训练分析器</translation>
    </message>
    <message>
      <source>The parser has learnt from {count:,} sentences, and is now in use.</source>
      <translation>分析器已学习 {count:,} 个句子，现已启用。</translation>
    </message>
    <message>
      <source>Parser models (*{suffix})</source>
      <translation>分析器模型 (*{suffix})</translation>
    </message>
    <message>
      <source>Type or paste sentences or paragraphs</source>
      <translation>输入或粘贴句子、段落</translation>
    </message>
    <message>
      <source>Text to parse</source>
      <translation>待分析的文本</translation>
    </message>
    <message>
      <source>Detect the form</source>
      <translation>自动识别</translation>
    </message>
    <message>
      <source>Raw text</source>
      <translation>未分词</translation>
    </message>
    <message>
      <source>Segmented</source>
      <translation>已分词</translation>
    </message>
    <message>
      <source>Word/TAG</source>
      <translation>词/词性</translation>
    </message>
    <message>
      <source>Form of the text</source>
      <translation>文本形式</translation>
    </message>
    <message>
      <source>Parse the text (Ctrl+Enter)</source>
      <translation>分析文本（Ctrl+Enter）</translation>
    </message>
    <message>
      <source>Sentence</source>
      <translation>句子</translation>
    </message>
    <message>
      <source>Add to corpus</source>
      <translation>加入语料</translation>
    </message>
    <message>
      <source>Add all</source>
      <translation>全部加入</translation>
    </message>
    <message>
      <source>Add every sentence that has not been added yet</source>
      <translation>加入所有尚未加入的句子</translation>
    </message>
    <message>
      <source>First select a phrase or several words, in the tree or in the line of words.</source>
      <translation>请先在树中或词行中选中一个短语或几个词。</translation>
    </message>
    <message>
      <source>Add parsed sentences</source>
      <translation>加入分析好的句子</translation>
    </message>
    <message>
      <source>Preparing the parser</source>
      <translation>正在准备分析器</translation>
    </message>
    <message>
      <source>Parsing</source>
      <translation>正在分析</translation>
    </message>
    <message>
      <source>The parser's treebank does not have these tags: {tags}</source>
      <translation>分析器所用的树库中没有这些词性标记：{tags}</translation>
    </message>
    <message>
      <source>Pin as a bracket</source>
      <translation>固定为一个短语</translation>
    </message>
    <message>
      <source>Not parsed yet.</source>
      <translation>尚未分析。</translation>
    </message>
    <message>
      <source>Paste some text and press Parse.</source>
      <translation>粘贴文本，再按“句法分析”。</translation>
    </message>
    <message>
      <source>The parser is getting ready. The first time, it learns for some seconds.</source>
      <translation>正在准备分析器。首次使用需要先学习片刻。</translation>
    </message>
    <message>
      <source>Pin as</source>
      <translation>固定为</translation>
    </message>
    <message>
      <source>Select a phrase or several words, in the tree or in the line above, to make them one bracket.</source>
      <translation>在树中或上方的词行中选中一个短语或几个词，把它们固定为一个短语。</translation>
    </message>
    <message>
      <source>Label of the pinned bracket</source>
      <translation>所固定短语的标签</translation>
    </message>
    <message>
      <source>any label</source>
      <translation>任意标签</translation>
    </message>
    <message>
      <source>Unpin ({count})</source>
      <translation>取消固定（{count}）</translation>
    </message>
    <message>
      <source>All</source>
      <translation>全部</translation>
    </message>
    <message>
      <source>this very sentence is in the treebank</source>
      <translation>树库中正好有这个句子</translation>
    </message>
    <message>
      <source>a treebank question has the same tags</source>
      <translation>树库中有词性序列相同的问句</translation>
    </message>
    <message>
      <source>question pattern {pattern}</source>
      <translation>问句模式 {pattern}</translation>
    </message>
    <message>
      <source>combined from fragments</source>
      <translation>由片段组合而成</translation>
    </message>
    <message>
      <source>very long, so parsed in pieces</source>
      <translation>句子很长，已分段分析</translation>
    </message>
    <message>
      <source>The parser's own guess at how much of the tree is right, in percent</source>
      <translation>分析器自己估计这棵树有百分之多少正确</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>得分</translation>
    </message>
    <message>
      <source>Source, or difference from 1</source>
      <translation>来源，或与第 1 个的差别</translation>
    </message>
    <message>
      <source>How often the treebank has this fragment</source>
      <translation>此片段在树库中出现的次数</translation>
    </message>
    <message>
      <source>Seen</source>
      <translation>频次</translation>
    </message>
    <message>
      <source>Fragment</source>
      <translation>片段</translation>
    </message>
    <message>
      <source>Likeness</source>
      <translation>相似度</translation>
    </message>
    <message>
      <source>Of its fragments to those of this parse, from 0 to 1</source>
      <translation>它的片段与此分析结果的片段有多相似，从 0 到 1</translation>
    </message>
    <message>
      <source>Same tags</source>
      <translation>相同词性</translation>
    </message>
    <message>
      <source>How many tags it shares with this sentence, in order</source>
      <translation>它与此句按顺序相同的词性标记数</translation>
    </message>
    <message>
      <source>Treebank sentence</source>
      <translation>树库中的句子</translation>
    </message>
    <message>
      <source>Parses</source>
      <translation>候选结果</translation>
    </message>
    <message>
      <source>Fragments</source>
      <translation>片段</translation>
    </message>
    <message>
      <source>Similar</source>
      <translation>相似句</translation>
    </message>
    <message>
      <source>pinned</source>
      <translation>已固定</translation>
    </message>
    <message>
      <source>not a readable {kind} sentence</source>
      <translation>不是可读取的 {kind} 句子</translation>
    </message>
    <message>
      <source>Train a parser</source>
      <translation>训练句法分析器</translation>
    </message>
    <message>
      <source>All open sentences ({count:,})</source>
      <translation>所有已打开的句子（{count:,}）</translation>
    </message>
    <message>
      <source>The sentences marked done ({count:,})</source>
      <translation>标为已完成的句子（{count:,}）</translation>
    </message>
    <message>
      <source>CTB, TCT or STB files</source>
      <translation>CTB、TCT 或 STB 文件</translation>
    </message>
    <message>
      <source>Choose files…</source>
      <translation>选择文件…</translation>
    </message>
    <message>
      <source>Choose a folder…</source>
      <translation>选择文件夹…</translation>
    </message>
    <message>
      <source>Train and save as…</source>
      <translation>训练并保存为…</translation>
    </message>
    <message>
      <source>The parser learns its words, tags and grammar from the trees that you give it. A thousand trees take about half a minute, and you can go on working meanwhile.</source>
      <translation>分析器从你提供的句法树中学习词、词性和语法。每一千棵树大约需要半分钟，训练期间你可以继续做其他工作。</translation>
    </message>
    <message>
      <source>Treebank files to learn from</source>
      <translation>用于学习的树库文件</translation>
    </message>
    <message>
      <source>Treebank folder to learn from</source>
      <translation>用于学习的树库文件夹</translation>
    </message>
    <message>
      <source>Words and tags</source>
      <translation>词和词性</translation>
    </message>
    <message>
      <source>Words and tags appear here, to be corrected</source>
      <translation>词和词性将显示在这里，可以修改</translation>
    </message>
    <message>
      <source>Type a space to split a word, or delete one to join two. Change a tag, or delete it to have it chosen again. Enter parses again. Right-click for more.</source>
      <translation>加空格可切分一个词，删空格可合并两个词。词性可以修改，删去则重新标注。按回车键重新分析，右击可见更多操作。</translation>
    </message>
    <message>
      <source>Join into one word</source>
      <translation>合并为一个词</translation>
    </message>
    <message>
      <source>Tag as</source>
      <translation>词性标为</translation>
    </message>
    <message>
      <source>Add to the word list</source>
      <translation>加入用户词表</translation>
    </message>
    <message>
      <source>Word list</source>
      <translation>用户词表</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>导入…</translation>
    </message>
    <message>
      <source>One word a line. These are always kept whole in raw text, and are saved with the project.</source>
      <translation>每行一词。分词时这些词不会被切开；词表随项目保存。</translation>
    </message>
    <message>
      <source>Import words</source>
      <translation>导入词表</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>类型</translation>
    </message>
    <message>
      <source>In</source>
      <translation>所在</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>问题</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>检查项</translation>
    </message>
    <message>
      <source>Which sentences</source>
      <translation>句子范围</translation>
    </message>
    <message>
      <source>This sentence</source>
      <translation>此句</translation>
    </message>
    <message>
      <source>All sentences</source>
      <translation>所有句子</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>重新检查</translation>
    </message>
    <message>
      <source>file</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>Errors: {errors}. Warnings: {warnings}.</source>
      <translation>错误 {errors} 个，警告 {warnings} 个。</translation>
    </message>
    <message>
      <source>This list is not up to date.</source>
      <translation>此列表已过时。</translation>
    </message>
    <message>
      <source>Checking…</source>
      <translation>正在检查…</translation>
    </message>
    <message>
      <source>No problems.</source>
      <translation>没有问题。</translation>
    </message>
    <message>
      <source>error</source>
      <translation>错误</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>警告</translation>
    </message>
    <message>
      <source>source</source>
      <translation>源树</translation>
    </message>
    <message>
      <source>{view} gold</source>
      <translation>{view} 标准答案</translation>
    </message>
    <message>
      <source>Rule text</source>
      <translation>规则文本</translation>
    </message>
    <message>
      <source>Whole file</source>
      <translation>整个文件</translation>
    </message>
    <message>
      <source>Your own rule file, with its word lists and tables</source>
      <translation>你自己的规则文件，包括其中的词表和对照表</translation>
    </message>
    <message>
      <source>Reset rule</source>
      <translation>重置规则</translation>
    </message>
    <message>
      <source>Save rule set</source>
      <translation>保存规则集</translation>
    </message>
    <message>
      <source>Delete rule</source>
      <translation>删除规则</translation>
    </message>
    <message>
      <source>Your changes alter {count} of {total} sentences.</source>
      <translation>你的修改影响了 {total} 句中的 {count} 句。</translation>
    </message>
    <message>
      <source>✗ {cause}. The last good result stays on screen.</source>
      <translation>✗ {cause}。屏幕上仍是上一次的有效结果。</translation>
    </message>
    <message>
      <source>Times that this rule fires in this sentence: {count}.</source>
      <translation>此规则在本句中触发 {count} 次。</translation>
    </message>
    <message>
      <source>Find a rule</source>
      <translation>查找规则</translation>
    </message>
    <message>
      <source>Conversion</source>
      <translation>转换类型</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>设置</translation>
    </message>
    <message>
      <source>{name}, changed</source>
      <translation>{name}（已修改）</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>另存为…</translation>
    </message>
    <message>
      <source>Overwrite it</source>
      <translation>覆盖</translation>
    </message>
    <message>
      <source>Open a rule set</source>
      <translation>打开规则集</translation>
    </message>
    <message>
      <source>Rule sets</source>
      <translation>规则集</translation>
    </message>
    <message>
      <source>Save your changes to the rules?</source>
      <translation>要保存对规则的修改吗？</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Open a rule set…</source>
      <translation>打开规则集…</translation>
    </message>
    <message>
      <source>Converting all sentences to {view}</source>
      <translation>正在把所有句子转换为 {view}</translation>
    </message>
    <message>
      <source>Score against gold</source>
      <translation>对照标准答案的得分</translation>
    </message>
    <message>
      <source>All sentences against gold, and the effect of your changes to the rules</source>
      <translation>所有句子对照标准答案的得分，以及你修改规则后的效果</translation>
    </message>
    <message>
      <source>Save your changes?</source>
      <translation>要保存修改吗？</translation>
    </message>
    <message>
      <source>Gold, notes and added sentences are kept in a project.</source>
      <translation>标准答案、备注和新增的句子保存在项目中。</translation>
    </message>
    <message>
      <source>A project is a folder with a copy of your treebank files. The originals stay as they are.</source>
      <translation>项目是一个文件夹，内有树库文件的副本。原文件保持不变。</translation>
    </message>
    <message>
      <source>Save as project…</source>
      <translation>另存为项目…</translation>
    </message>
    <message>
      <source>Name the new project folder</source>
      <translation>为新的项目文件夹命名</translation>
    </message>
    <message>
      <source>Save as another project…</source>
      <translation>另存为新项目…</translation>
    </message>
    <message>
      <source>Read it again, and keep my edits</source>
      <translation>重新读取，并保留我的修改</translation>
    </message>
    <message>
      <source>Save as UTF-8</source>
      <translation>以 UTF-8 保存</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>重试</translation>
    </message>
    <message>
      <source>Saved.</source>
      <translation>已保存。</translation>
    </message>
    <message>
      <source>Not saved. Your work is still here.</source>
      <translation>未能保存。你的工作仍在。</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>正在保存</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Save your rule set</source>
      <translation>保存你的规则集</translation>
    </message>
    <message>
      <source>Formalism</source>
      <translation>语法体系</translation>
    </message>
    <message>
      <source>Precision: how much of the output is in the gold</source>
      <translation>精确率：输出中有多少见于标准答案</translation>
    </message>
    <message>
      <source>Recall: how much of the gold is in the output</source>
      <translation>召回率：标准答案中有多少见于输出</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>错误</translation>
    </message>
    <message>
      <source>The sample's gold is model-labelled: a check, not accuracy.</source>
      <translation>样例的标准答案由模型标注，得分仅供自检，不代表准确率。</translation>
    </message>
    <message>
      <source>Worst first.</source>
      <translation>最差的在前。</translation>
    </message>
    <message>
      <source>Scoring…</source>
      <translation>正在评分…</translation>
    </message>
    <message>
      <source>F1 {f1:.2f} on {count} sentences; {exact} wholly right</source>
      <translation>{count} 句的 F1 为 {f1:.2f}；{exact} 句完全正确</translation>
    </message>
    <message>
      <source>Word categories (accuracy)</source>
      <translation>词汇范畴（准确率）</translation>
    </message>
    <message>
      <source>Dependencies</source>
      <translation>依存关系</translation>
    </message>
    <message>
      <source>Dependencies, unlabelled</source>
      <translation>依存关系（不计标签）</translation>
    </message>
    <message>
      <source>There is no gold yet. Accept a sentence with G, correct one, or use File › Import gold.</source>
      <translation>还没有标准答案。可按 G 采纳一句、手动改正一句，或使用“文件 › 导入标准答案”。</translation>
    </message>
    <message>
      <source>F5 runs the rules on all sentences.</source>
      <translation>按 F5 对所有句子运行规则。</translation>
    </message>
    <message>
      <source>Errors in {label}</source>
      <translation>{label} 的错误</translation>
    </message>
    <message>
      <source>No errors in {label}.</source>
      <translation>{label} 没有错误。</translation>
    </message>
    <message>
      <source>All, weighted</source>
      <translation>全部（加权）</translation>
    </message>
    <message>
      <source>Nothing was changed: this sentence already has gold. The pane shows it now, to edit.</source>
      <translation>未作改动：此句已有标准答案，现已显示在窗格中，可直接编辑。</translation>
    </message>
    <message>
      <source>Converting the sentence</source>
      <translation>正在转换句子</translation>
    </message>
    <message>
      <source>To do</source>
      <translation>待标注</translation>
    </message>
    <message>
      <source>With gold</source>
      <translation>有标准答案</translation>
    </message>
    <message>
      <source>With a note</source>
      <translation>有备注</translation>
    </message>
    <message>
      <source>Source changed</source>
      <translation>源树有改动</translation>
    </message>
    <message>
      <source>Find words</source>
      <translation>查找词语</translation>
    </message>
    <message>
      <source>Show sentences</source>
      <translation>显示句子</translation>
    </message>
    <message>
      <source>Show all sentences</source>
      <translation>显示所有句子</translation>
    </message>
    <message>
      <source>No sentences to show.</source>
      <translation>没有可显示的句子。</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>备注</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>进度</translation>
    </message>
    <message>
      <source>No other sentence in the list is left to do.</source>
      <translation>列表中没有其他待标注的句子。</translation>
    </message>
    <message>
      <source>Write a note</source>
      <translation>写备注</translation>
    </message>
    <message>
      <source>Filtering</source>
      <translation>正在筛选</translation>
    </message>
    <message>
      <source>{done} of {total} done</source>
      <translation>已完成 {done}/{total}</translation>
    </message>
    <message>
      <source>(cannot be read)</source>
      <translation>（无法读取）</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>打开…</translation>
    </message>
    <message>
      <source>Open folder or project…</source>
      <translation>打开文件夹或项目…</translation>
    </message>
    <message>
      <source>Export all sentences…</source>
      <translation>导出所有句子…</translation>
    </message>
    <message>
      <source>Import gold…</source>
      <translation>导入标准答案…</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>退出</translation>
    </message>
    <message>
      <source>Previous sentence</source>
      <translation>上一句</translation>
    </message>
    <message>
      <source>Next sentence</source>
      <translation>下一句</translation>
    </message>
    <message>
      <source>Next to do</source>
      <translation>下一个待标句</translation>
    </message>
    <message>
      <source>Go to sentence…</source>
      <translation>转到句子…</translation>
    </message>
    <message>
      <source>Filter the sentences</source>
      <translation>筛选句子</translation>
    </message>
    <message>
      <source>Switch between gold and output</source>
      <translation>切换标准答案与输出</translation>
    </message>
    <message>
      <source>Mark as doubtful</source>
      <translation>标为存疑</translation>
    </message>
    <message>
      <source>Panes as rows</source>
      <translation>窗格上下排列</translation>
    </message>
    <message>
      <source>Next pane</source>
      <translation>下一个窗格</translation>
    </message>
    <message>
      <source>Go to the source tree</source>
      <translation>转到源树</translation>
    </message>
    <message>
      <source>Go to the STB diagram</source>
      <translation>转到句式结构图</translation>
    </message>
    <message>
      <source>Go to the CCG derivation</source>
      <translation>转到 CCG 推导</translation>
    </message>
    <message>
      <source>Rule overlay</source>
      <translation>在图上标出规则</translation>
    </message>
    <message>
      <source>Dependency arcs</source>
      <translation>依存弧</translation>
    </message>
    <message>
      <source>Square brackets in categories</source>
      <translation>范畴使用方括号</translation>
    </message>
    <message>
      <source>Word classes in the diagram</source>
      <translation>在图中显示词类</translation>
    </message>
    <message>
      <source>Wrap long sentences</source>
      <translation>长句折行</translation>
    </message>
    <message>
      <source>Sentence list</source>
      <translation>句子列表</translation>
    </message>
    <message>
      <source>Larger text</source>
      <translation>增大字号</translation>
    </message>
    <message>
      <source>Smaller text</source>
      <translation>减小字号</translation>
    </message>
    <message>
      <source>Run the rules on all sentences</source>
      <translation>对所有句子运行规则</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>编码</translation>
    </message>
    <message>
      <source>The file's encoding. If the words look wrong, choose another.</source>
      <translation>文件的编码。如果出现乱码，请换一种。</translation>
    </message>
    <message>
      <source>Read again in the encoding</source>
      <translation>按此编码重新读取</translation>
    </message>
    <message>
      <source>{encoding} (guessed)</source>
      <translation>{encoding}（推测）</translation>
    </message>
    <message>
      <source>Cancelled: {work}</source>
      <translation>已取消：{work}</translation>
    </message>
    <message>
      <source>Save plot</source>
      <translation>保存图表</translation>
    </message>
    <message>
      <source>How many of the structures in the trees can be had from their words and tags alone?</source>
      <translation>仅凭词和词性，能得到句法树中的多少结构？</translation>
    </message>
    <message>
      <source>Experiment</source>
      <translation>实验</translation>
    </message>
    <message>
      <source>Recall by frequency</source>
      <translation>各频段的召回率</translation>
    </message>
    <message>
      <source>Growth</source>
      <translation>增长</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>结构</translation>
    </message>
    <message>
      <source>In trees</source>
      <translation>树中频次</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>期望频次</translation>
    </message>
    <message>
      <source>Pick a band to list its structures, the missed ones first.</source>
      <translation>选择一个频段以列出其结构，漏掉的在前。</translation>
    </message>
    <message>
      <source>The growth curve</source>
      <translation>增长曲线</translation>
    </message>
    <message>
      <source>Save plot…</source>
      <translation>保存图表…</translation>
    </message>
    <message>
      <source>Parsing the words and tags</source>
      <translation>正在分析词和词性</translation>
    </message>
    <message>
      <source>From the trees</source>
      <translation>由句法树得到</translation>
    </message>
    <message>
      <source>From words and tags</source>
      <translation>由词和词性得到</translation>
    </message>
    <message>
      <source>Zhou and Huang's figure, on their own corpus.</source>
      <translation>周强、黄昌宁在其语料上得到的数值。</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>频段</translation>
    </message>
    <message>
      <source>TF is a structure's frequency in the trees.</source>
      <translation>TF 是结构在句法树中的频次。</translation>
    </message>
    <message>
      <source>Recall</source>
      <translation>召回率</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>论文</translation>
    </message>
    <message>
      <source>Recall without a threshold.</source>
      <translation>不设阈值时的召回率。</translation>
    </message>
    <message>
      <source>Paper, μ = 0</source>
      <translation>论文，μ = 0</translation>
    </message>
    <message>
      <source>Growth curve</source>
      <translation>增长曲线</translation>
    </message>
    <message>
      <source>added sentences</source>
      <translation>新增的句子</translation>
    </message>
    <message>
      <source>Topic and subject marks</source>
      <translation>话题与主语标注</translation>
    </message>
    <message>
      <source>S: one nominal. SS: several. P: a core predicate.</source>
      <translation>S：一个名词性成分。SS：多个。P：核心谓词。</translation>
    </message>
    <message>
      <source>0: a simple sentence. 1, 2…: the place among the clauses of a complex one.</source>
      <translation>0：单句。1、2……：在复句中是第几个分句。</translation>
    </message>
    <message>
      <source>counted with the next clause</source>
      <translation>与下一小句合计</translation>
    </message>
    <message>
      <source>corrected</source>
      <translation>已改正</translation>
    </message>
    <message>
      <source>Chance of being the core, with word features: {chance:.2f}</source>
      <translation>加入词特征后，作核心谓词的概率：{chance:.2f}</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>阈值</translation>
    </message>
    <message>
      <source>Structures that are expected less often than this are left out.</source>
      <translation>期望频次低于此值的结构不予列出。</translation>
    </message>
    <message>
      <source>Grammar from {treebank}.</source>
      <translation>语法来自{treebank}。</translation>
    </message>
    <message>
      <source>Sentences parsed only in fragments: {count}.</source>
      <translation>有 {count} 句只分析出片段。</translation>
    </message>
    <message>
      <source>All candidates</source>
      <translation>所有候选</translation>
    </message>
    <message>
      <source>Also list structures whose other grouping occurs nowhere in the corpus.</source>
      <translation>也列出另一种组合在语料中从未出现的结构。</translation>
    </message>
    <message>
      <source>Most frequent</source>
      <translation>频次最高</translation>
    </message>
    <message>
      <source>Most ambiguous</source>
      <translation>歧义最大</translation>
    </message>
    <message>
      <source>Labels, such as NP ^VV</source>
      <translation>标签，如 NP ^VV</translation>
    </message>
    <message>
      <source>Labels</source>
      <translation>标签</translation>
    </message>
    <message>
      <source>^ marks the constituent that could go with either side.</source>
      <translation>^ 标出交段，即与左右两侧都可能组合的成分。</translation>
    </message>
    <message>
      <source>How often it combines with its left neighbour first.</source>
      <translation>先与左邻成分组合的次数。</translation>
    </message>
    <message>
      <source>How often it combines with its right neighbour first.</source>
      <translation>先与右邻成分组合的次数。</translation>
    </message>
    <message>
      <source>LF as a share of all instances.</source>
      <translation>LF 在全部实例中的比例。</translation>
    </message>
    <message>
      <source>RF as a share of all instances.</source>
      <translation>RF 在全部实例中的比例。</translation>
    </message>
    <message>
      <source>Tight</source>
      <translation>紧密</translation>
    </message>
    <message>
      <source>Instances in which the whole structure is one constituent.</source>
      <translation>整个结构构成一个成分的实例数。</translation>
    </message>
    <message>
      <source>Loose</source>
      <translation>松散</translation>
    </message>
    <message>
      <source>Instances in which it is not.</source>
      <translation>整个结构不构成一个成分的实例数。</translation>
    </message>
    <message>
      <source>Counting overlapping structures</source>
      <translation>正在统计交集型结构</translation>
    </message>
    <message>
      <source>Where a constituent could join either neighbour, which does it prefer?</source>
      <translation>一个成分与左右两侧都能组合时，它优先选择哪一侧？</translation>
    </message>
    <message>
      <source>The corpus has changed. Press Run to count again.</source>
      <translation>语料已改变。请按“运行”重新统计。</translation>
    </message>
    <message>
      <source>No structure found.</source>
      <translation>没有找到结构。</translation>
    </message>
    <message>
      <source>{count} structures in {sentences} sentences.</source>
      <translation>{sentences} 句中共有 {count} 种结构。</translation>
    </message>
    <message>
      <source>Finding examples</source>
      <translation>正在查找例子</translation>
    </message>
    <message>
      <source>Left-combining</source>
      <translation>左向组合</translation>
    </message>
    <message>
      <source>Right-combining</source>
      <translation>右向组合</translation>
    </message>
    <message>
      <source>Never grouped this way.</source>
      <translation>从未这样组合。</translation>
    </message>
    <message>
      <source>Pick a structure.</source>
      <translation>请选择一个结构。</translation>
    </message>
    <message>
      <source>the open corpus</source>
      <translation>当前语料</translation>
    </message>
    <message>
      <source>these same sentences</source>
      <translation>这些句子本身</translation>
    </message>
    <message>
      <source>What to study</source>
      <translation>研究对象</translation>
    </message>
    <message>
      <source>Open corpus</source>
      <translation>当前语料</translation>
    </message>
    <message>
      <source>Text file…</source>
      <translation>文本文件…</translation>
    </message>
    <message>
      <source>How to study it</source>
      <translation>研究方法</translation>
    </message>
    <message>
      <source>Bundled sample</source>
      <translation>内置样例</translation>
    </message>
    <message>
      <source>Treebank file…</source>
      <translation>树库文件…</translation>
    </message>
    <message>
      <source>The trees that the statistics come from</source>
      <translation>统计数据所依据的句法树</translation>
    </message>
    <message>
      <source>Learn from</source>
      <translation>学习所用树库</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>运行</translation>
    </message>
    <message>
      <source>Press Run.</source>
      <translation>请按“运行”。</translation>
    </message>
    <message>
      <source>The corpus is still being read.</source>
      <translation>语料仍在读取中。</translation>
    </message>
    <message>
      <source>Open CTB or TCT trees to study.</source>
      <translation>请打开要研究的 CTB 或 TCT 句法树。</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>已取消。</translation>
    </message>
    <message>
      <source>Treebank to learn from</source>
      <translation>用于学习的树库</translation>
    </message>
    <message>
      <source>Text to study</source>
      <translation>要研究的文本</translation>
    </message>
    <message>
      <source>Reading {file}</source>
      <translation>正在读取 {file}</translation>
    </message>
    <message>
      <source>Add the sentences of a text</source>
      <translation>加入文本中的句子</translation>
    </message>
    <message>
      <source>The paper's method alone</source>
      <translation>只用论文的方法</translation>
    </message>
    <message>
      <source>Save a copy to edit…</source>
      <translation>保存副本以便编辑…</translation>
    </message>
    <message>
      <source>Use a file…</source>
      <translation>使用文件…</translation>
    </message>
    <message>
      <source>Use the bundled ones</source>
      <translation>使用内置词类</translation>
    </message>
    <message>
      <source>Word classes</source>
      <translation>词类</translation>
    </message>
    <message>
      <source>Core</source>
      <translation>核心谓词</translation>
    </message>
    <message>
      <source>Nominal</source>
      <translation>名词性成分</translation>
    </message>
    <message>
      <source>No mark</source>
      <translation>不标注</translation>
    </message>
    <message>
      <source>Drop your corrections to this sentence.</source>
      <translation>放弃你对此句的改正。</translation>
    </message>
    <message>
      <source>Selected words:</source>
      <translation>所选的词：</translation>
    </message>
    <message>
      <source>File</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>Clauses</source>
      <translation>小句数</translation>
    </message>
    <message>
      <source>S–P</source>
      <translation>主谓句</translation>
    </message>
    <message>
      <source>Export marks…</source>
      <translation>导出标注…</translation>
    </message>
    <message>
      <source>Agreement with the trees. Click to list the sentences that differ.</source>
      <translation>与句法树的一致率。单击可列出不一致的句子。</translation>
    </message>
    <message>
      <source>Marking topics and subjects</source>
      <translation>正在标注话题和主语</translation>
    </message>
    <message>
      <source>Core {percent:.1f}%</source>
      <translation>核心谓词 {percent:.1f}%</translation>
    </message>
    <message>
      <source>Nominals {percent:.1f}%</source>
      <translation>名词性成分 {percent:.1f}%</translation>
    </message>
    <message>
      <source>Scores on hover come from {treebank}.</source>
      <translation>悬停时显示的得分来自{treebank}。</translation>
    </message>
    <message>
      <source>Statistics from {treebank}.</source>
      <translation>统计数据来自{treebank}。</translation>
    </message>
    <message>
      <source>This sentence has no tree.</source>
      <translation>此句没有句法树。</translation>
    </message>
    <message>
      <source>First select words in the marked sentence.</source>
      <translation>请先在已标注的句子中选词。</translation>
    </message>
    <message>
      <source>Correct topic marks</source>
      <translation>改正话题标注</translation>
    </message>
    <message>
      <source>Marked unlike the tree</source>
      <translation>标注与句法树不一致</translation>
    </message>
    <message>
      <source>Export marks</source>
      <translation>导出标注</translation>
    </message>
    <message>
      <source>Exporting marks</source>
      <translation>正在导出标注</translation>
    </message>
    <message>
      <source>Edit {file} in a text editor, then press Run.</source>
      <translation>请用文本编辑器修改 {file}，再按“运行”。</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>结果</translation>
    </message>
    <message>
      <source>Export table</source>
      <translation>导出表格</translation>
    </message>
    <message>
      <source>Tags</source>
      <translation>功能标记</translation>
    </message>
    <message>
      <source>For</source>
      <translation>用于</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>理由</translation>
    </message>
    <message>
      <source>All rules that fired in this sentence. Click a node for its own.</source>
      <translation>此句中触发的所有规则。单击节点可只看它的规则。</translation>
    </message>
    <message>
      <source>{node} was made by {rule}. Double-click a rule to change it.</source>
      <translation>“{node}”由 {rule} 生成。双击规则即可修改。</translation>
    </message>
    <message>
      <source>{node} is gold, which no rule made. These rules fired on its words.</source>
      <translation>“{node}”属于标准答案，并非由规则生成。以下规则在它的词上触发过。</translation>
    </message>
    <message>
      <source>The rules that fired on {node}. Double-click a rule to change it.</source>
      <translation>在“{node}”上触发的规则。双击规则即可修改。</translation>
    </message>
    <message>
      <source>Gold files and projects</source>
      <translation>标准答案文件和项目</translation>
    </message>
    <message>
      <source>Import gold</source>
      <translation>导入标准答案</translation>
    </message>
    <message>
      <source>Sentences that gained gold: {count}. Sentences that kept their own: {kept}.</source>
      <translation>{count} 句导入了标准答案，{kept} 句保留了原有的标准答案。</translation>
    </message>
    <message>
      <source>Importing gold</source>
      <translation>正在导入标准答案</translation>
    </message>
    <message>
      <source>Nothing can be saved until all sentences have been read.</source>
      <translation>所有句子读取完毕后才能保存。</translation>
    </message>
    <message>
      <source>Export: gold where there is gold, else the output</source>
      <translation>导出：有标准答案则用标准答案，否则用输出</translation>
    </message>
    <message>
      <source>Sentences written to {file}: {count}.</source>
      <translation>已把 {count} 句写入 {file}。</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>正在导出</translation>
    </message>
    <message>
      <source>Another program has changed {file}.</source>
      <translation>其他程序改动了 {file}。</translation>
    </message>
    <message>
      <source>Components: the trunk stands on the thick line, and modifiers hang under it</source>
      <translation>句子成分：主干在粗线之上，附加成分挂在线下</translation>
    </message>
    <message>
      <source>Independent element (dashed), attributive (slanted stem), subject (double bar), adverbial, predicate, complement, object (single bar)</source>
      <translation>独立语（虚线）、定语（斜线）、主语（双竖线）、状语、谓语、补语、宾语（单竖线）</translation>
    </message>
    <message>
      <source>A clause as a component</source>
      <translation>小句作句子成分</translation>
    </message>
    <message>
      <source>An omitted element</source>
      <translation>省略的成分</translation>
    </message>
    <message>
      <source>Several clauses</source>
      <translation>复句</translation>
    </message>
    <message>
      <source>Function-word slots: a mark under the line</source>
      <translation>虚词位：线下的符号</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>连接</translation>
    </message>
    <message>
      <source>A trace and its antecedent</source>
      <translation>语迹及其先行语</translation>
    </message>
    <message>
      <source>A folded phrase</source>
      <translation>折叠的短语</translation>
    </message>
    <message>
      <source>Combinator; dependency</source>
      <translation>组合规则；依存关系</translation>
    </message>
    <message>
      <source>A step that does not combine</source>
      <translation>无法组合的推导步</translation>
    </message>
    <message>
      <source>Source tree and CCG derivation</source>
      <translation>源树与 CCG 推导</translation>
    </message>
    <message>
      <source>Differences</source>
      <translation>差异</translation>
    </message>
    <message>
      <source>STB as XML</source>
      <translation>STB XML 文件</translation>
    </message>
    <message>
      <source>STB in one-line notation</source>
      <translation>STB 单行记法</translation>
    </message>
    <message>
      <source>STB in brackets</source>
      <translation>STB 括号格式</translation>
    </message>
    <message>
      <source>CCG dependencies</source>
      <translation>CCG 依存关系</translation>
    </message>
    <message>
      <source>Source trees, as CTB</source>
      <translation>源树，CTB 格式</translation>
    </message>
    <message>
      <source>Source trees, as TCT</source>
      <translation>源树，TCT 格式</translation>
    </message>
    <message>
      <source>STB diagrams in LaTeX</source>
      <translation>句式结构图（LaTeX）</translation>
    </message>
    <message>
      <source>STB parsed directly</source>
      <translation>直接分析为 STB</translation>
    </message>
    <message>
      <source>parsed trees + rules</source>
      <translation>自动分析的树 + 规则</translation>
    </message>
    <message>
      <source>gold trees + rules</source>
      <translation>标准树 + 规则</translation>
    </message>
    <message>
      <source>no sentence is in both the treebank and the gold STB</source>
      <translation>树库与 STB 标准答案没有共同的句子</translation>
    </message>
    <message>
      <source>no {kind} sentence is left to learn from; give more sentences or more folds</source>
      <translation>没有剩余的 {kind} 句子可供学习；请增加句子或份数</translation>
    </message>
    <message>
      <source>there is no tree with a phrase in it to learn from</source>
      <translation>没有含短语的句法树可供学习</translation>
    </message>
    <message>
      <source>this is not a parser model; “treestudio train” makes one</source>
      <translation>这不是分析器模型；可用“treestudio train”生成</translation>
    </message>
    <message>
      <source>the parser model is damaged; train it again</source>
      <translation>分析器模型已损坏；请重新训练</translation>
    </message>
    <message>
      <source>a newer TreeStudio made this parser model; upgrade to use it</source>
      <translation>此分析器模型由更新版本的 TreeStudio 生成；请升级后使用</translation>
    </message>
    <message>
      <source>there is no word to parse</source>
      <translation>没有可分析的词</translation>
    </message>
    <message>
      <source>a pinned bracket lies outside the sentence</source>
      <translation>有一个固定的短语超出了句子范围</translation>
    </message>
    <message>
      <source>the pinned brackets “{first}” and “{second}” cross</source>
      <translation>固定的短语“{first}”与“{second}”相互交叉</translation>
    </message>
    <message>
      <source>a parser learns from CTB, TCT or STB files only</source>
      <translation>分析器只能从 CTB、TCT 或 STB 文件学习</translation>
    </message>
    <message>
      <source>this file is {other}, the earlier ones are {kind}; a parser learns from one kind</source>
      <translation>此文件是 {other}，而前面的文件是 {kind}；分析器只能学习一种格式</translation>
    </message>
    <message>
      <source>a worker process ended unexpectedly; memory may have run out</source>
      <translation>一个工作进程意外终止；可能是内存不足</translation>
    </message>
    <message>
      <source>the pattern tries too many combinations of nodes in one tree; make it narrower</source>
      <translation>此模式在一棵树中要尝试的节点组合过多；请把它写得更具体</translation>
    </message>
    <message>
      <source>the pattern is nested too deeply</source>
      <translation>模式嵌套过深</translation>
    </message>
    <message>
      <source>{node} is not {wanted}</source>
      <translation>{node} 不是 {wanted}</translation>
    </message>
    <message>
      <source>none</source>
      <translation>无</translation>
    </message>
    <message>
      <source>{node} needs the mark {wanted}; found {found}</source>
      <translation>{node} 需要带记号 {wanted}；实际：{found}</translation>
    </message>
    <message>
      <source>{node} must not have the mark {wanted}; found {found}</source>
      <translation>{node} 不得带记号 {wanted}；实际：{found}</translation>
    </message>
    <message>
      <source>{node} is ruled out, as the pattern forbids it {wanted}</source>
      <translation>{node} 被排除，因为模式不允许它{wanted}</translation>
    </message>
    <message>
      <source>{node} is ruled out, as the pattern forbids it {wanted}; found {found}</source>
      <translation>{node} 被排除，因为模式不允许它{wanted}；实际：{found}</translation>
    </message>
    <message>
      <source>{node} needs {wanted}; found {found}</source>
      <translation>{node} 需要{wanted}；实际：{found}</translation>
    </message>
    <message>
      <source>(the node named {name})</source>
      <translation>（名为 {name} 的节点）</translation>
    </message>
    <message>
      <source>(with the label of {name})</source>
      <translation>（与 {name} 标签相同的节点）</translation>
    </message>
    <message>
      <source>other than {label}</source>
      <translation>（{label} 以外的节点）</translation>
    </message>
    <message>
      <source>(of any kind)</source>
      <translation>（不限类别）</translation>
    </message>
    <message>
      <source>, or </source>
      <translation>，或</translation>
    </message>
    <message>
      <source>to match “{pattern}”</source>
      <translation>匹配“{pattern}”</translation>
    </message>
    <message>
      <source>the head rule for {label} must be a list such as ["left VV VA", "right"]</source>
      <translation>{label} 的中心语规则必须是列表，如 ["left VV VA", "right"]</translation>
    </message>
    <message>
      <source>this regular expression repeats too many times</source>
      <translation>此正则表达式的重复次数过多</translation>
    </message>
    <message>
      <source>the flag x is not supported in a regular expression</source>
      <translation>正则表达式不支持 x 标志</translation>
    </message>
    <message>
      <source>this regular expression is not valid: {cause}</source>
      <translation>此正则表达式无效：{cause}</translation>
    </message>
    <message>
      <source>the regular expression /{source}/ takes too long on “{label}”; simplify it</source>
      <translation>正则表达式 /{source}/ 匹配“{label}”耗时过长；请简化</translation>
    </message>
    <message>
      <source>the pattern is longer than {limit} characters</source>
      <translation>模式超过了 {limit} 个字符</translation>
    </message>
    <message>
      <source>“{bracket}” closes nothing</source>
      <translation>“{bracket}”没有对应的左括号</translation>
    </message>
    <message>
      <source>an operator such as &lt; or $+</source>
      <translation>运算符（如 &lt; 或 $+）</translation>
    </message>
    <message>
      <source>expected {what}, but the pattern ends</source>
      <translation>此处应为{what}，但模式已结束</translation>
    </message>
    <message>
      <source>expected {what}, but found “{text}”</source>
      <translation>此处应为{what}，实际是“{text}”</translation>
    </message>
    <message>
      <source>“{bracket}” is never closed</source>
      <translation>“{bracket}”没有闭合</translation>
    </message>
    <message>
      <source>an operator or “{bracket}”</source>
      <translation>运算符或“{bracket}”</translation>
    </message>
    <message>
      <source>the pattern has more than {limit} relations</source>
      <translation>模式中的关系超过了 {limit} 个</translation>
    </message>
    <message>
      <source>a relation takes one ! or one ?, not both</source>
      <translation>一个关系只能带一个 ! 或一个 ?，不能同时带</translation>
    </message>
    <message>
      <source>children and words are counted from 1</source>
      <translation>子节点和词从 1 数起</translation>
    </message>
    <message>
      <source>only a label can stand here, as in &lt;+(VP)</source>
      <translation>此处只能写标签，如 &lt;+(VP)</translation>
    </message>
    <message>
      <source>the name “{name}” is used before it is declared</source>
      <translation>名称“{name}”未声明就被使用</translation>
    </message>
    <message>
      <source>a node under ! cannot have a name</source>
      <translation>! 之下的节点不能命名</translation>
    </message>
    <message>
      <source>the name “{name}” is declared twice</source>
      <translation>名称“{name}”声明了两次</translation>
    </message>
    <message>
      <source>a variable needs a single regular expression, without !</source>
      <translation>变量需要单个正则表达式，且不带 !</translation>
    </message>
    <message>
      <source>the regular expression has no group {number}</source>
      <translation>正则表达式没有第 {number} 个分组</translation>
    </message>
    <message>
      <source>a label cannot start with a digit; write it as a regular expression, like /^12$/</source>
      <translation>标签不能以数字开头；请写成正则表达式，如 /^12$/</translation>
    </message>
    <message>
      <source>a label</source>
      <translation>标签</translation>
    </message>
    <message>
      <source>there is no list “{name}”; the lists are: {names}</source>
      <translation>没有名为“{name}”的词表；现有词表：{names}</translation>
    </message>
    <message>
      <source>a mark test is written {key}, {!key}, {key=a|b} or {key!=a|b}</source>
      <translation>记号测试应写成 {key}、{!key}、{key=a|b} 或 {key!=a|b}</translation>
    </message>
    <message>
      <source>a child {label}</source>
      <translation>有子节点 {label}</translation>
    </message>
    <message>
      <source>a parent {label}</source>
      <translation>有父节点 {label}</translation>
    </message>
    <message>
      <source>a descendant {label}</source>
      <translation>有后代节点 {label}</translation>
    </message>
    <message>
      <source>an ancestor {label}</source>
      <translation>有祖先节点 {label}</translation>
    </message>
    <message>
      <source>a first child {label}</source>
      <translation>以 {label} 为第一个子节点</translation>
    </message>
    <message>
      <source>to be the first child of {label}</source>
      <translation>是 {label} 的第一个子节点</translation>
    </message>
    <message>
      <source>a last child {label}</source>
      <translation>以 {label} 为最后一个子节点</translation>
    </message>
    <message>
      <source>to be the last child of {label}</source>
      <translation>是 {label} 的最后一个子节点</translation>
    </message>
    <message>
      <source>as child number {i} {label}</source>
      <translation>以 {label} 为第 {i} 个子节点</translation>
    </message>
    <message>
      <source>to be child number {i} of {label}</source>
      <translation>是 {label} 的第 {i} 个子节点</translation>
    </message>
    <message>
      <source>an only child {label}</source>
      <translation>以 {label} 为唯一的子节点</translation>
    </message>
    <message>
      <source>to be the only child of {label}</source>
      <translation>是 {label} 唯一的子节点</translation>
    </message>
    <message>
      <source>on its left edge {label}</source>
      <translation>在左边缘上有 {label}</translation>
    </message>
    <message>
      <source>to be on the left edge of {label}</source>
      <translation>位于 {label} 的左边缘</translation>
    </message>
    <message>
      <source>on its right edge {label}</source>
      <translation>在右边缘上有 {label}</translation>
    </message>
    <message>
      <source>to be on the right edge of {label}</source>
      <translation>位于 {label} 的右边缘</translation>
    </message>
    <message>
      <source>a descendant, through only children, {label}</source>
      <translation>沿单分支向下有 {label}</translation>
    </message>
    <message>
      <source>an ancestor, through only children, {label}</source>
      <translation>沿单分支向上有 {label}</translation>
    </message>
    <message>
      <source>a word {label}</source>
      <translation>含有词 {label}</translation>
    </message>
    <message>
      <source>as word number {i} {label}</source>
      <translation>以 {label} 为第 {i} 个词</translation>
    </message>
    <message>
      <source>somewhere after it {label}</source>
      <translation>在后面某处有 {label}</translation>
    </message>
    <message>
      <source>somewhere before it {label}</source>
      <translation>在前面某处有 {label}</translation>
    </message>
    <message>
      <source>directly after it {label}</source>
      <translation>后面紧接 {label}</translation>
    </message>
    <message>
      <source>directly before it {label}</source>
      <translation>前面紧接 {label}</translation>
    </message>
    <message>
      <source>a sister {label}</source>
      <translation>有姐妹节点 {label}</translation>
    </message>
    <message>
      <source>a later sister {label}</source>
      <translation>在右侧有姐妹节点 {label}</translation>
    </message>
    <message>
      <source>an earlier sister {label}</source>
      <translation>在左侧有姐妹节点 {label}</translation>
    </message>
    <message>
      <source>a right sister {label}</source>
      <translation>有右邻姐妹节点 {label}</translation>
    </message>
    <message>
      <source>a left sister {label}</source>
      <translation>有左邻姐妹节点 {label}</translation>
    </message>
    <message>
      <source>a descendant, through {via}, {label}</source>
      <translation>经由 {via} 向下有 {label}</translation>
    </message>
    <message>
      <source>an ancestor, through {via}, {label}</source>
      <translation>经由 {via} 向上有 {label}</translation>
    </message>
    <message>
      <source>after it, across {via}, {label}</source>
      <translation>隔着 {via} 后接 {label}</translation>
    </message>
    <message>
      <source>before it, across {via}, {label}</source>
      <translation>隔着 {via} 前接 {label}</translation>
    </message>
    <message>
      <source>a head child {label}</source>
      <translation>以 {label} 为中心语</translation>
    </message>
    <message>
      <source>to be the head child of {label}</source>
      <translation>是 {label} 的中心语</translation>
    </message>
    <message>
      <source>down its head chain {label}</source>
      <translation>在中心语链上有 {label}</translation>
    </message>
    <message>
      <source>to be on the head chain of {label}</source>
      <translation>位于 {label} 的中心语链上</translation>
    </message>
    <message>
      <source>to be {label}</source>
      <translation>本身是 {label}</translation>
    </message>
    <message>
      <source>to be, or to have as a child, {label}</source>
      <translation>本身或某个子节点是 {label}</translation>
    </message>
    <message>
      <source>anywhere in the tree {label}</source>
      <translation>与 {label} 同在一棵树中</translation>
    </message>
    <message>
      <source>exactly {i} children</source>
      <translation>恰有 {i} 个子节点</translation>
    </message>
    <message>
      <source>rule {rule}: write the empty category “{value}” as label/word, such as NP-SBJ/*pro*</source>
      <translation>规则 {rule}：请把空语类“{value}”写成“标签/词”的形式，如 NP-SBJ/*pro*</translation>
    </message>
    <message>
      <source>Leave a note on a node, which later patterns test as {VALUE}.</source>
      <translation>在节点上留一个记号，后面的模式可用 {VALUE} 测试。</translation>
    </message>
    <message>
      <source>“{action}” is not an action. Use: {forms}</source>
      <translation>“{action}”不是动作。可用：{forms}</translation>
    </message>
    <message>
      <source>in “{action}”, the pattern names no node “{name}”. It has: {names}</source>
      <translation>“{action}”中：模式里没有名为“{name}”的节点。现有：{names}</translation>
    </message>
    <message>
      <source>in “{action}”, “{value}” is not one of: {values}</source>
      <translation>“{action}”中：“{value}”不在可选值之内：{values}</translation>
    </message>
    <message>
      <source>write exactly one rule, under a line [[rule]]</source>
      <translation>请在 [[rule]] 一行之下只写一条规则</translation>
    </message>
    <message>
      <source>edit these rules in the whole file: not all stand under a line [[rule]]</source>
      <translation>请在整个文件中编辑这些规则：它们并非都写在 [[rule]] 行之下</translation>
    </message>
    <message>
      <source>unsaved rules</source>
      <translation>未保存的规则</translation>
    </message>
    <message>
      <source>text in quotes</source>
      <translation>带引号的文本</translation>
    </message>
    <message>
      <source>a list in [ ]</source>
      <translation>写在 [ ] 中的列表</translation>
    </message>
    <message>
      <source>a table</source>
      <translation>表</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>数字</translation>
    </message>
    <message>
      <source>unknown key “{name}”.</source>
      <translation>未知的键“{name}”。</translation>
    </message>
    <message>
      <source>a list of texts in quotes</source>
      <translation>由带引号的文本组成的列表</translation>
    </message>
    <message>
      <source>“{key}” must be {kind}</source>
      <translation>“{key}”必须是{kind}</translation>
    </message>
    <message>
      <source>Known: {names}</source>
      <translation>可用：{names}</translation>
    </message>
    <message>
      <source>“{name}” is neither a rule file nor a bundled rule set.</source>
      <translation>“{name}”既不是规则文件，也不是内置规则集。</translation>
    </message>
    <message>
      <source>a rule file may hold at most {count} characters</source>
      <translation>规则文件最多只能有 {count} 个字符</translation>
    </message>
    <message>
      <source>a rule file starts with “version = {number}”</source>
      <translation>规则文件须以“version = {number}”开头</translation>
    </message>
    <message>
      <source>this rule file has version {number}, and needs a newer TreeStudio</source>
      <translation>此规则文件的版本是 {number}，需要更新版本的 TreeStudio</translation>
    </message>
    <message>
      <source>{character} is Chinese punctuation; outside quoted text, type it in English mode</source>
      <translation>{character} 是中文标点；在引号之外，请切换到英文输入状态再输入</translation>
    </message>
    <message>
      <source>an included file cannot have “{key}”</source>
      <translation>被包含的文件中不能有“{key}”</translation>
    </message>
    <message>
      <source>the rule set extends itself: {chain}</source>
      <translation>规则集继承了它自身：{chain}</translation>
    </message>
    <message>
      <source>more than {count} rule sets extend one another</source>
      <translation>规则集的继承超过了 {count} 层</translation>
    </message>
    <message>
      <source>“{name}” is not a value of this key.</source>
      <translation>“{name}”不是此键的可选值。</translation>
    </message>
    <message>
      <source>“{key}” is missing</source>
      <translation>缺少“{key}”</translation>
    </message>
    <message>
      <source>“it” always means the matched node; choose another name</source>
      <translation>“it”总是指匹配到的节点；请换一个名称</translation>
    </message>
    <message>
      <source>there is no stage “{name}”.</source>
      <translation>没有名为“{name}”的阶段。</translation>
    </message>
    <message>
      <source>no action sets a mark “{name}”.</source>
      <translation>没有动作会设置记号“{name}”。</translation>
    </message>
    <message>
      <source>the rule set has no setting “{name}”.</source>
      <translation>规则集没有名为“{name}”的设置。</translation>
    </message>
    <message>
      <source>“{name}” is not a value of this setting.</source>
      <translation>“{name}”不是此设置的可选值。</translation>
    </message>
    <message>
      <source>“add” and “remove” change an inherited list; write “{name}” as a plain list</source>
      <translation>“add”和“remove”用于修改继承来的词表；请把“{name}”写成普通列表</translation>
    </message>
    <message>
      <source>rule number {number} has no id</source>
      <translation>第 {number} 条规则没有 id</translation>
    </message>
    <message>
      <source>two rules have this id</source>
      <translation>有两条规则使用了这个 id</translation>
    </message>
    <message>
      <source>Say what a node is in its phrase. The conjuncts of a phrase together are its head.</source>
      <translation>指明节点在短语中的角色。短语的各并列项共同作中心语。</translation>
    </message>
    <message>
      <source>Give a node its own category: the one it has as a complement or as the root.</source>
      <translation>给节点指派自身的范畴，即它作补足语或根节点时的范畴。</translation>
    </message>
    <message>
      <source>Build a node in its own category, then type-change it, if a declared rule allows.</source>
      <translation>先按自身的范畴构造节点，再在已声明的规则允许时作类型转换。</translation>
    </message>
    <message>
      <source>Insist on a category. If the node's place needs another, the step is reported.</source>
      <translation>强制使用某个范畴。若节点所在位置需要别的范畴，则报告这一步。</translation>
    </message>
    <message>
      <source>An argument has moved away from here. It belongs to another node: the clause around it, a topic before it or a shared phrase after it.</source>
      <translation>有论元从这里移走。它归属于另一个节点：所在的小句、前面的话题或后面的共享短语。</translation>
    </message>
    <message>
      <source>The same, where the node itself lacks the argument, as a verb with no phrase does.</source>
      <translation>同上，但缺少论元的是节点本身，如没有投射出短语的动词。</translation>
    </message>
    <message>
      <source>An argument on the left goes unspoken. The verb keeps its slot.</source>
      <translation>左侧的论元没有说出。动词保留该论元位置。</translation>
    </message>
    <message>
      <source>An argument on the right goes unspoken. The verb keeps its slot.</source>
      <translation>右侧的论元没有说出。动词保留该论元位置。</translation>
    </message>
    <message>
      <source>Combine a node with a sister first. The two take the sister's place.</source>
      <translation>让节点先与一个姐妹节点组合。二者占据该姐妹节点的位置。</translation>
    </message>
    <message>
      <source>Treat a phrase's children as children of its parent.</source>
      <translation>把短语的子节点当作其父节点的子节点。</translation>
    </message>
    <message>
      <source>The verb of the first conjunct serves them all: what is left of each is a cluster.</source>
      <translation>各并列项共用第一项的动词：每项余下的部分是一个论元簇。</translation>
    </message>
    <message>
      <source>Make one token of all the words of a phrase.</source>
      <translation>把短语中所有的词合成一个词。</translation>
    </message>
    <message>
      <source>Make a node a component or a slot. With “none”, its parts stand for themselves.</source>
      <translation>把节点标为句子成分或虚词位。取“none”时，其各部分各自独立。</translation>
    </message>
    <message>
      <source>Make one component of all the words from one node through a later one.</source>
      <translation>把从一个节点到后面另一节点的所有词标为一个成分。</translation>
    </message>
    <message>
      <source>Put an empty link before a node.</source>
      <translation>在节点之前加一个空连接。</translation>
    </message>
    <message>
      <source>Put an empty link after a node.</source>
      <translation>在节点之后加一个空连接。</translation>
    </message>
    <message>
      <source>Make a conjunction a link.</source>
      <translation>把连词标为连接。</translation>
    </message>
    <message>
      <source>Start a new clause before or after a node, closing every open component.</source>
      <translation>在节点之前或之后另起小句，并结束所有未结束的成分。</translation>
    </message>
    <message>
      <source>Give an omitted subject to each clause in a node that has a predicate and no subject.</source>
      <translation>为节点内每个有谓语而无主语的小句补上省略的主语。</translation>
    </message>
    <message>
      <source>Set the class of a word.</source>
      <translation>设定词的词类。</translation>
    </message>
    <message>
      <source>Put a word, usually punctuation, into the component of the word on its left or right.</source>
      <translation>把一个词（通常是标点）归入左邻或右邻词所在的成分。</translation>
    </message>
    <message>
      <source>Join a node's first word to the word before it, as a dynamic word with this relation.</source>
      <translation>把节点的第一个词与前一个词按此关系组成动态词。</translation>
    </message>
    <message>
      <source>Set the class of the dynamic word that a word is part of.</source>
      <translation>设定词所在动态词的词类。</translation>
    </message>
    <message>
      <source>Give a phrase its function in the clause, such as SBJ.</source>
      <translation>为短语标上它在小句中的功能，如 SBJ。</translation>
    </message>
    <message>
      <source>Give a phrase a tag for its kind, such as PN, which stands before its function.</source>
      <translation>为短语标上类别标记，如 PN，写在功能标记之前。</translation>
    </message>
    <message>
      <source>Put an empty category before a node. Write it as label/word: NP-SBJ/*pro*.</source>
      <translation>在节点之前加一个空语类。写成“标签/词”：NP-SBJ/*pro*。</translation>
    </message>
    <message>
      <source>Put an empty category after a node.</source>
      <translation>在节点之后加一个空语类。</translation>
    </message>
    <message>
      <source>Make an empty category a phrase's first child. It binds the traces bound by that phrase.</source>
      <translation>把空语类加为短语的第一个子节点，由它约束该短语所约束的语迹。</translation>
    </message>
    <message>
      <source>Put a trace before a node, with the same index as another node.</source>
      <translation>在节点之前加一个语迹，与另一节点同标。</translation>
    </message>
    <message>
      <source>Put a trace after a node, with the same index as another node.</source>
      <translation>在节点之后加一个语迹，与另一节点同标。</translation>
    </message>
    <message>
      <source>text stands outside any word</source>
      <translation>有文本不在任何词之内</translation>
    </message>
    <message>
      <source>{child} cannot stand inside {parent}</source>
      <translation>{child} 不能出现在 {parent} 之内</translation>
    </message>
    <message>
      <source>{tag} is empty</source>
      <translation>{tag} 是空的</translation>
    </message>
    <message>
      <source>scp is “{given}”, but the objects and complements here make it {scope}</source>
      <translation>scp 为“{given}”，但按这里的宾语和补语应为 {scope}</translation>
    </message>
    <message>
      <source>{scope} is not one of the scheme's predicate patterns</source>
      <translation>{scope} 不是本体系中的谓语格式</translation>
    </message>
    <message>
      <source>unknown link {link}</source>
      <translation>未知的连接 {link}</translation>
    </message>
    <message>
      <source>{link} needs a predicate on each side</source>
      <translation>{link} 两侧都须有谓语</translation>
    </message>
    <message>
      <source>PVT needs an object before it, as the pivot</source>
      <translation>PVT 之前须有宾语作兼语</translation>
    </message>
    <message>
      <source>{link} needs something to join on each side</source>
      <translation>{link} 两侧都须有可连接的成分</translation>
    </message>
    <message>
      <source>{link} needs {tag} on each side</source>
      <translation>{link} 两侧都须有 {tag}</translation>
    </message>
    <message>
      <source>the words differ from the sentence: expected “{expected}”, found “{found}”</source>
      <translation>词与原句不符：应为“{expected}”，实为“{found}”</translation>
    </message>
    <message>
      <source>{encoding} cannot hold the character {character} (U+{code}); save the file as UTF-8</source>
      <translation>{encoding} 无法表示字符 {character}（U+{code}）；请以 UTF-8 保存文件</translation>
    </message>
    <message>
      <source>the disk is full; free some space or save elsewhere</source>
      <translation>磁盘已满；请腾出空间或保存到别处</translation>
    </message>
    <message>
      <source>this is a folder, and a file is needed</source>
      <translation>这是文件夹，而这里需要文件</translation>
    </message>
    <message>
      <source>the file or its folder is read-only or in use; save elsewhere</source>
      <translation>文件或其所在文件夹为只读或正被占用；请保存到别处</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>它所在的文件夹不存在</translation>
    </message>
    <message>
      <source>the file cannot be written: {reason}</source>
      <translation>无法写入文件：{reason}</translation>
    </message>
    <message>
      <source>unknown encoding “{name}”; try utf-8, gbk, gb18030, big5 or utf-16</source>
      <translation>未知的编码“{name}”；可试 utf-8、gbk、gb18030、big5 或 utf-16</translation>
    </message>
    <message>
      <source>read as {encoding}, which is a guess; --encoding overrides it</source>
      <translation>按推测的编码 {encoding} 读取；可用 --encoding 另行指定</translation>
    </message>
    <message>
      <source>this is not a text file; save it as plain text</source>
      <translation>这不是文本文件；请另存为纯文本</translation>
    </message>
    <message>
      <source>the encoding is not UTF-8, UTF-16, GBK or Big5; name it with --encoding</source>
      <translation>编码不是 UTF-8、UTF-16、GBK 或 Big5；请用 --encoding 指定</translation>
    </message>
    <message>
      <source>there is no such file or folder</source>
      <translation>没有这个文件或文件夹</translation>
    </message>
    <message>
      <source>you are not allowed to read this file</source>
      <translation>没有读取此文件的权限</translation>
    </message>
    <message>
      <source>the file cannot be read: {reason}</source>
      <translation>无法读取文件：{reason}</translation>
    </message>
    <message>
      <source>the file is larger than the limit of {size} MB; split it</source>
      <translation>文件超过了 {size} MB 的上限；请拆分</translation>
    </message>
    <message>
      <source>these bytes are not valid {encoding}; the file is damaged or in another encoding</source>
      <translation>这些字节不是有效的 {encoding} 编码；文件已损坏或使用了其他编码</translation>
    </message>
    <message>
      <source>full-width brackets （ ） stand where ( ) are needed</source>
      <translation>应使用半角括号 ( ) 的地方用了全角括号（ ）</translation>
    </message>
    <message>
      <source>“({label})” needs both a tag and a word; write a bracket as -LRB- or -RRB-</source>
      <translation>“({label})”须同时有词性和词；括号本身请写成 -LRB- 或 -RRB-</translation>
    </message>
    <message>
      <source>a closing bracket is missing after “{word}”, or the word has no tag</source>
      <translation>“{word}”之后缺少右括号，或该词没有词性标记</translation>
    </message>
    <message>
      <source>the tree is nested deeper than the limit of {limit} levels</source>
      <translation>树的嵌套超过了 {limit} 层的上限</translation>
    </message>
    <message>
      <source>the sentence has more words than the limit of {limit}</source>
      <translation>句子的词数超过了 {limit} 的上限</translation>
    </message>
    <message>
      <source>the sentence is longer than the limit of {limit} characters</source>
      <translation>句子超过了 {limit} 个字符的上限</translation>
    </message>
    <message>
      <source>these bytes are not valid in the file's encoding; the file is damaged or in another</source>
      <translation>这些字节不符合文件的编码；文件已损坏或使用了其他编码</translation>
    </message>
    <message>
      <source>there is a control character (U+{code})</source>
      <translation>含有控制字符（U+{code}）</translation>
    </message>
    <message>
      <source>“{label}” is not a known phrase label</source>
      <translation>“{label}”不是已知的短语标签</translation>
    </message>
    <message>
      <source>“{label}” is not a known part of speech</source>
      <translation>“{label}”不是已知的词性</translation>
    </message>
    <message>
      <source>“{label}” is not a known empty category</source>
      <translation>“{label}”不是已知的空语类</translation>
    </message>
    <message>
      <source>“{tag}” in {label} is not a known tag</source>
      <translation>{label} 中的“{tag}”不是已知的标记</translation>
    </message>
    <message>
      <source>the trace {trace} has no index</source>
      <translation>语迹 {trace} 没有下标</translation>
    </message>
    <message>
      <source>no phrase has the index {index} of {trace}</source>
      <translation>没有短语带有 {trace} 的下标 {index}</translation>
    </message>
    <message>
      <source>nothing refers to the index of {label}</source>
      <translation>没有成分与 {label} 同标</translation>
    </message>
    <message>
      <source>{label} names a head beyond its {count} children, which count from 0</source>
      <translation>{label} 的中心语位置超出了它的 {count} 个子节点（从 0 数起）</translation>
    </message>
    <message>
      <source>{label} has no head among {children}</source>
      <translation>{label} 的子节点 {children} 中没有中心语</translation>
    </message>
    <message>
      <source>select between 1 and {limit} nodes</source>
      <translation>请选中 1 至 {limit} 个节点</translation>
    </message>
    <message>
      <source>is {label}</source>
      <translation>是 {label}</translation>
    </message>
    <message>
      <source>has the tag {tags}</source>
      <translation>带标记 {tags}</translation>
    </message>
    <message>
      <source>comes after {node}</source>
      <translation>在 {node} 之后</translation>
    </message>
    <message>
      <source>comes directly after {node}</source>
      <translation>紧接在 {node} 之后</translation>
    </message>
    <message>
      <source>is this word</source>
      <translation>就是这个词</translation>
    </message>
    <message>
      <source>has the head word {word}</source>
      <translation>中心词是“{word}”</translation>
    </message>
    <message>
      <source>consists of {labels}</source>
      <translation>由 {labels} 组成</translation>
    </message>
    <message>
      <source>is the root</source>
      <translation>是根节点</translation>
    </message>
    <message>
      <source>is a child of {label}</source>
      <translation>是 {label} 的子节点</translation>
    </message>
    <message>
      <source>follows {label}</source>
      <translation>左邻是 {label}</translation>
    </message>
    <message>
      <source>is the first child</source>
      <translation>是第一个子节点</translation>
    </message>
    <message>
      <source>precedes {label}</source>
      <translation>右邻是 {label}</translation>
    </message>
    <message>
      <source>is the last child</source>
      <translation>是最后一个子节点</translation>
    </message>
    <message>
      <source>The output does not hold {gives}</source>
      <translation>输出中没有 {gives}</translation>
    </message>
    <message>
      <source>The example cannot be converted: {cause}</source>
      <translation>示例无法转换：{cause}</translation>
    </message>
    <message>
      <source>there is no text to search for</source>
      <translation>没有要检索的文本</translation>
    </message>
    <message>
      <source>{node} gets {mark}</source>
      <translation>{node} 得到 {mark}</translation>
    </message>
    <message>
      <source>Suggested from the differences to gold.</source>
      <translation>根据与标准答案的差异提出的建议。</translation>
    </message>
    <message>
      <source>fires</source>
      <translation>有触发</translation>
    </message>
    <message>
      <source>always shadowed</source>
      <translation>总被抢先</translation>
    </message>
    <message>
      <source>never fires</source>
      <translation>从未触发</translation>
    </message>
    <message>
      <source>off</source>
      <translation>已停用</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>缺失</translation>
    </message>
    <message>
      <source>extra</source>
      <translation>多余</translation>
    </message>
    <message>
      <source>mislabelled</source>
      <translation>错标</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>行号</translation>
    </message>
    <message>
      <source>Matches</source>
      <translation>匹配结果</translation>
    </message>
    <message>
      <source>Fired on gold</source>
      <translation>在有标准答案的句中触发</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>例句</translation>
    </message>
    <message>
      <source>Shadowed by</source>
      <translation>抢先的规则</translation>
    </message>
    <message>
      <source>Mostly from</source>
      <translation>主要来自</translation>
    </message>
    <message>
      <source>F1 before</source>
      <translation>改前 F1</translation>
    </message>
    <message>
      <source>F1 after</source>
      <translation>改后 F1</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>变化</translation>
    </message>
    <message>
      <source>Mended</source>
      <translation>纠正</translation>
    </message>
    <message>
      <source>Caused</source>
      <translation>引入</translation>
    </message>
    <message>
      <source>Changed sentences</source>
      <translation>有变化的句子</translation>
    </message>
    <message>
      <source>F1 change</source>
      <translation>F1 变化</translation>
    </message>
    <message>
      <source>The rule is off: it needs the setting {setting}.</source>
      <translation>此规则未启用：它需要设置 {setting}。</translation>
    </message>
    <message>
      <source>The pattern starts at {node}. {answer}</source>
      <translation>模式从 {node} 开始。{answer}</translation>
    </message>
    <message>
      <source>No phrase or tag of this sentence is {wanted}, where the pattern starts.</source>
      <translation>模式从 {wanted} 开始，而此句中没有这样的短语或词性。</translation>
    </message>
    <message>
      <source>{off} It would not match either: {cause}</source>
      <translation>{off}即使启用也不匹配：{cause}</translation>
    </message>
    <message>
      <source>{off} It would match here.</source>
      <translation>{off}若启用，它能在此匹配。</translation>
    </message>
    <message>
      <source>The pattern matches {node}, but {rule} comes earlier in the stage {stage} and won it.</source>
      <translation>模式能匹配 {node}，但在 {stage} 阶段，{rule} 排在前面，抢先处理了它。</translation>
    </message>
    <message>
      <source>The rule matches, but “{action}” did nothing: {rule} had given {node} {mark}.</source>
      <translation>规则能匹配，但“{action}”没有起作用：{rule} 已给 {node} 标上 {mark}。</translation>
    </message>
    <message>
      <source>The rule fired, but “{action}” did not last: {rule} later gave {node} {mark}.</source>
      <translation>规则已触发，但“{action}”的结果未能保留：{rule} 后来给 {node} 标上了 {mark}。</translation>
    </message>
    <message>
      <source>The rule fired on {node}: {actions}.</source>
      <translation>规则在 {node} 上触发：{actions}。</translation>
    </message>
    <message>
      <source>this line is damaged or repeated; mend it or take it out</source>
      <translation>此行已损坏或重复；请改正或删去</translation>
    </message>
    <message>
      <source>the gold in the project's file is damaged</source>
      <translation>项目文件中的标准答案已损坏</translation>
    </message>
    <message>
      <source>the name must end in one of {suffixes}</source>
      <translation>名称必须以 {suffixes} 之一结尾</translation>
    </message>
    <message>
      <source>the output would replace, or pass for, your trees or gold; choose another name or folder</source>
      <translation>输出文件会覆盖你的句法树或标准答案，或与之混淆；请换一个名称或文件夹</translation>
    </message>
    <message>
      <source>there is no STB or CCG gold here</source>
      <translation>这里没有 STB 或 CCG 标准答案</translation>
    </message>
    <message>
      <source>no open sentence has the words of this gold sentence</source>
      <translation>已打开的句子中，没有与这句标准答案用词相同的</translation>
    </message>
    <message>
      <source>this recovery copy needs a newer TreeStudio</source>
      <translation>此恢复副本需要更新版本的 TreeStudio</translation>
    </message>
    <message>
      <source>a project is opened by itself, without other files</source>
      <translation>项目须单独打开，不能与其他文件一起打开</translation>
    </message>
    <message>
      <source>not valid JSON: {cause}</source>
      <translation>不是有效的 JSON：{cause}</translation>
    </message>
    <message>
      <source>there is no sentence in this file</source>
      <translation>此文件中没有句子</translation>
    </message>
    <message>
      <source>“{text}” is no longer in this file; its gold and notes stay in the project</source>
      <translation>此文件中已没有“{text}”；它的标准答案和备注仍保留在项目中</translation>
    </message>
    <message>
      <source>each [[source]] needs a “path”, in quotes</source>
      <translation>每个 [[source]] 都须有带引号的“path”</translation>
    </message>
    <message>
      <source>[rules] and [paths] hold texts in quotes; the keys of [rules] are {names}</source>
      <translation>[rules] 和 [paths] 的值须是带引号的文本；[rules] 的键有 {names}</translation>
    </message>
    <message>
      <source>this is not a file of a TreeStudio project: it has no version</source>
      <translation>这不是 TreeStudio 项目的文件：它没有版本号</translation>
    </message>
    <message>
      <source>this project file has version {number}, and needs a newer TreeStudio</source>
      <translation>此项目文件的版本是 {number}，需要更新版本的 TreeStudio</translation>
    </message>
    <message>
      <source>your rules extend this file, and cannot replace it</source>
      <translation>你的规则继承自此文件，不能覆盖它</translation>
    </message>
    <message>
      <source>another window has this open</source>
      <translation>另一个窗口已打开它</translation>
    </message>
    <message>
      <source>the project is no longer here; put it back, or save elsewhere</source>
      <translation>项目已不在原处；请把它放回，或保存到别处</translation>
    </message>
    <message>
      <source>a new project needs a new or empty folder</source>
      <translation>新项目需要一个新的或空的文件夹</translation>
    </message>
    <message>
      <source>New</source>
      <translation>未开始</translation>
    </message>
    <message>
      <source>In progress</source>
      <translation>进行中</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>已完成</translation>
    </message>
    <message>
      <source>Doubtful</source>
      <translation>存疑</translation>
    </message>
    <message>
      <source>added sentence</source>
      <translation>新增的句子</translation>
    </message>
    <message>
      <source>This sentence's {view} gold is damaged. Mend it in the project's file, or discard it.</source>
      <translation>此句的 {view} 标准答案已损坏。请在项目文件中修正，或将其删除。</translation>
    </message>
    <message>
      <source>Add sentences</source>
      <translation>添加句子</translation>
    </message>
    <message>
      <source>Nothing can be changed until all sentences have been read.</source>
      <translation>所有句子读取完毕后才能修改。</translation>
    </message>
    <message>
      <source>Restore unsaved work</source>
      <translation>恢复未保存的工作</translation>
    </message>
  </context>
  <context>
    <name>QFileDialog</name>
    <message>
      <source>&amp;Look in:</source>
      <translation>位置(&amp;L)：</translation>
    </message>
    <message>
      <source>Files of &amp;type:</source>
      <translation>文件类型(&amp;T)：</translation>
    </message>
  </context>
  <context>
    <name>QAbstractFileIconProvider</name>
    <message>
      <source>Folder</source>
      <translation>文件夹</translation>
    </message>
    <message>
      <source>File Folder</source>
      <translation>文件夹</translation>
    </message>
    <message>
      <source>File</source>
      <translation>文件</translation>
    </message>
  </context>
  <context>
    <name>QFileSystemModel</name>
    <message>
      <source>Size</source>
      <translation>大小</translation>
    </message>
  </context>
  <context>
    <name>QShortcut</name>
    <message>
      <source>Up</source>
      <translation>↑</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>↓</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>←</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>→</translation>
    </message>
  </context>
</TS>
