<?xml version="1.0" encoding="utf-8"?>
<!-- Model-labelled: a language model wrote these sentences and their STB annotation.
     No linguist has checked them. Events and figures in them are examples, not reports. -->
<jbw>
  <ju id="1" txt="老师认真修改了学生的作文。">
    <xj>
      <sbj>
        <n>老师</n>
      </sbj>
      <adv>
        <d>认真</d>
      </adv>
      <prd scp="VO">
        <v>修改</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <n>学生</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>作文</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="2" txt="妹妹喜欢音乐。">
    <xj>
      <sbj>
        <n>妹妹</n>
      </sbj>
      <prd scp="VO">
        <v>喜欢</v>
      </prd>
      <obj>
        <n>音乐</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="3" txt="他昨天买的那本词典很实用。">
    <xj>
      <sbj>
        <att>
          <sbj>
            <r>他</r>
          </sbj>
          <adv>
            <t>昨天</t>
          </adv>
          <prd scp="V">
            <v>买</v>
          </prd>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <att>
          <r mod="r-q">
            <r>那</r>
            <q>本</q>
          </r>
        </att>
        <n>词典</n>
      </sbj>
      <adv>
        <d>很</d>
      </adv>
      <prd scp="V">
        <a>实用</a>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="4" txt="老师劝我多读几本小说。">
    <xj>
      <sbj>
        <n>老师</n>
      </sbj>
      <prd scp="VO">
        <v>劝</v>
      </prd>
      <obj>
        <r>我</r>
      </obj>
      <cc fun="PVT"/>
      <adv>
        <d>多</d>
      </adv>
      <prd scp="VO">
        <v>读</v>
      </prd>
      <obj>
        <att>
          <m mod="m-q">
            <m>几</m>
            <q>本</q>
          </m>
        </att>
        <n>小说</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="5" txt="哥哥把旧自行车卖了。">
    <xj>
      <sbj>
        <n>哥哥</n>
      </sbj>
      <adv>
        <pp>
          <p>把</p>
        </pp>
        <n mod="a↗n3">
          <a>旧</a>
          <n>自行车</n>
        </n>
      </adv>
      <prd scp="V">
        <v>卖</v>
      </prd>
      <uv>
        <u>了</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
  <ju id="6" txt="阳台上的衣服被大风吹走了。">
    <xj>
      <sbj>
        <att>
          <n>阳台</n>
          <ff>
            <f>上</f>
          </ff>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>衣服</n>
      </sbj>
      <adv>
        <pp>
          <p>被</p>
        </pp>
        <n>大风</n>
      </adv>
      <prd scp="V">
        <v mod="v←v">
          <v>吹</v>
          <v>走</v>
        </v>
      </prd>
      <uv>
        <u>了</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
  <ju id="7" txt="奶奶每天去市场买菜。">
    <xj>
      <sbj>
        <n>奶奶</n>
      </sbj>
      <adv>
        <r mod="r-q">
          <r>每</r>
          <q>天</q>
        </r>
      </adv>
      <prd scp="VO">
        <v>去</v>
      </prd>
      <obj>
        <n>市场</n>
      </obj>
      <cc fun="SER"/>
      <prd scp="VO">
        <v>买</v>
      </prd>
      <obj>
        <n>菜</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="8" txt="如果明天下雨，运动会就推迟到下周。">
    <xj>
      <cc>
        <c>如果</c>
      </cc>
      <sbj>
        <x/>
      </sbj>
      <adv>
        <t>明天</t>
      </adv>
      <prd scp="VO">
        <v>下</v>
      </prd>
      <obj>
        <n>雨</n>
        <w>，</w>
      </obj>
    </xj>
    <xj>
      <sbj>
        <n>运动会</n>
      </sbj>
      <adv>
        <d>就</d>
      </adv>
      <prd scp="VC">
        <v>推迟</v>
      </prd>
      <cmp>
        <pp>
          <p>到</p>
        </pp>
        <t>下周</t>
        <w>。</w>
      </cmp>
    </xj>
  </ju>
  <ju id="9" txt="这座城市交通十分方便。">
    <xj>
      <sbj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>座</q>
          </r>
        </att>
        <n>城市</n>
      </sbj>
      <prd scp="V">
        <sbj>
          <n>交通</n>
        </sbj>
        <adv>
          <d>十分</d>
        </adv>
        <prd scp="V">
          <a>方便</a>
          <w>。</w>
        </prd>
      </prd>
    </xj>
  </ju>
  <ju id="10" txt="邻居送了我们一篮草莓。">
    <xj>
      <sbj>
        <n>邻居</n>
      </sbj>
      <prd scp="VOO">
        <v>送</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <r>我们</r>
      </obj>
      <obj>
        <att>
          <m mod="m-q">
            <m>一</m>
            <q>篮</q>
          </m>
        </att>
        <n>草莓</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="11" txt="你周末能来学校吗？">
    <xj>
      <sbj>
        <r>你</r>
      </sbj>
      <adv>
        <t>周末</t>
      </adv>
      <prd scp="V">
        <v>能</v>
      </prd>
      <cc fun="SYN"/>
      <prd scp="VO">
        <v>来</v>
      </prd>
      <obj>
        <n>学校</n>
      </obj>
      <uv>
        <u>吗</u>
        <w>？</w>
      </uv>
    </xj>
  </ju>
  <ju id="12" txt="那匹马跑得特别快。">
    <xj>
      <sbj>
        <att>
          <r mod="r-q">
            <r>那</r>
            <q>匹</q>
          </r>
        </att>
        <n>马</n>
      </sbj>
      <prd scp="VC">
        <v>跑</v>
      </prd>
      <cmp>
        <uu>
          <u>得</u>
        </uu>
        <adv>
          <d>特别</d>
        </adv>
        <prd scp="V">
          <a>快</a>
          <w>。</w>
        </prd>
      </cmp>
    </xj>
  </ju>
  <ju id="13" txt="孩子们高兴地走进了教室。">
    <xj>
      <sbj>
        <n>孩子们</n>
      </sbj>
      <adv>
        <a>高兴</a>
        <uu>
          <u>地</u>
        </uu>
      </adv>
      <prd scp="VO">
        <v mod="v←v">
          <v>走</v>
          <v>进</v>
        </v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n>教室</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="14" txt="窗台上摆着两盆兰花。">
    <xj>
      <sbj>
        <n>窗台</n>
        <ff>
          <f>上</f>
        </ff>
      </sbj>
      <prd scp="VO">
        <v>摆</v>
      </prd>
      <uv>
        <u>着</u>
      </uv>
      <obj>
        <att>
          <m mod="m-q">
            <m>两</m>
            <q>盆</q>
          </m>
        </att>
        <n>兰花</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="15" txt="这批茶叶是从云南运来的。">
    <xj>
      <sbj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>批</q>
          </r>
        </att>
        <n>茶叶</n>
      </sbj>
      <prd scp="V">
        <v>是</v>
      </prd>
      <cc fun="SYN"/>
      <adv>
        <pp>
          <p>从</p>
        </pp>
        <n>云南</n>
      </adv>
      <prd scp="V">
        <v>运来</v>
      </prd>
      <uv>
        <u>的</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
  <ju id="16" txt="这家小店的面条又便宜又好吃。">
    <xj>
      <sbj>
        <att>
          <att>
            <r mod="r-q">
              <r>这</r>
              <q>家</q>
            </r>
          </att>
          <n>小店</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>面条</n>
      </sbj>
      <adv>
        <d>又</d>
      </adv>
      <prd scp="V">
        <a>便宜</a>
      </prd>
      <cc fun="UNI"/>
      <adv>
        <d>又</d>
      </adv>
      <prd scp="V">
        <a>好吃</a>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="17" txt="弟弟比我高三厘米。">
    <xj>
      <sbj>
        <n>弟弟</n>
      </sbj>
      <adv>
        <pp>
          <p>比</p>
        </pp>
        <r>我</r>
      </adv>
      <prd scp="VC">
        <a>高</a>
      </prd>
      <cmp>
        <m mod="m-q2">
          <m>三</m>
          <q>厘米</q>
        </m>
        <w>。</w>
      </cmp>
    </xj>
  </ju>
  <ju id="18" txt="书包里有课本、铅笔和橡皮。">
    <xj>
      <sbj>
        <n>书包</n>
        <ff>
          <f>里</f>
        </ff>
      </sbj>
      <prd scp="VO">
        <v>有</v>
      </prd>
      <obj>
        <n>课本</n>
        <w>、</w>
        <cc fun="COO"/>
        <n>铅笔</n>
        <cc fun="COO">
          <c>和</c>
        </cc>
        <n>橡皮</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="19" txt="青岛开通首条跨海地铁线路">
    <xj>
      <sbj>
        <n>青岛</n>
      </sbj>
      <prd scp="VO">
        <v>开通</v>
      </prd>
      <obj>
        <att>
          <m mod="m-q">
            <m>首</m>
            <q>条</q>
          </m>
        </att>
        <n mod="a2↗n2↗n2">
          <a>跨海</a>
          <n>地铁</n>
          <n>线路</n>
        </n>
      </obj>
    </xj>
  </ju>
  <ju id="20" txt="本报成都五月十二日讯（记者小李）">
    <xj>
      <sbj>
        <n>本报</n>
      </sbj>
      <adv>
        <n>成都</n>
      </adv>
      <adv>
        <t mod="t2↗t3">
          <t>五月</t>
          <t>十二日</t>
        </t>
      </adv>
      <prd scp="V">
        <n>讯</n>
      </prd>
      <ind>
        <w>（</w>
        <n>记者</n>
        <cc fun="APP"/>
        <n>小李</n>
        <w>）</w>
      </ind>
    </xj>
  </ju>
  <ju id="21" txt="气象台专家表示，冷空气将于明天夜间影响华北地区，部分山区可能出现暴雪。">
    <xj>
      <sbj>
        <n mod="n3↗n2">
          <n>气象台</n>
          <n>专家</n>
        </n>
      </sbj>
      <prd scp="V">
        <v>表示</v>
        <w>，</w>
      </prd>
    </xj>
    <xj>
      <sbj>
        <n>冷空气</n>
      </sbj>
      <adv>
        <d>将</d>
      </adv>
      <adv>
        <pp>
          <p>于</p>
        </pp>
        <t mod="t2↗t2">
          <t>明天</t>
          <t>夜间</t>
        </t>
      </adv>
      <prd scp="VO">
        <v>影响</v>
      </prd>
      <obj>
        <att>
          <n>华北</n>
        </att>
        <n>地区</n>
        <w>，</w>
      </obj>
    </xj>
    <xj>
      <sbj>
        <att>
          <m>部分</m>
        </att>
        <n>山区</n>
      </sbj>
      <prd scp="V">
        <v>可能</v>
      </prd>
      <cc fun="SYN"/>
      <prd scp="VO">
        <v>出现</v>
      </prd>
      <obj>
        <n>暴雪</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="22" txt="为了缓解老城区的停车压力，市政府今年新建了十二座立体车库，还开放了部分机关的内部停车场。">
    <xj>
      <adv>
        <pp>
          <p>为了</p>
        </pp>
        <prd scp="VO">
          <v>缓解</v>
        </prd>
        <obj>
          <att>
            <n>老城区</n>
            <uu>
              <u>的</u>
            </uu>
          </att>
          <n mod="v2↗n2">
            <v>停车</v>
            <n>压力</n>
          </n>
          <w>，</w>
        </obj>
      </adv>
      <sbj>
        <n>市政府</n>
      </sbj>
      <adv>
        <t>今年</t>
      </adv>
      <prd scp="VO">
        <v>新建</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <m mod="m2-q">
            <m>十二</m>
            <q>座</q>
          </m>
        </att>
        <n mod="a2↗n2">
          <a>立体</a>
          <n>车库</n>
        </n>
        <w>，</w>
      </obj>
    </xj>
    <xj>
      <sbj>
        <x/>
      </sbj>
      <adv>
        <d>还</d>
      </adv>
      <prd scp="VO">
        <v>开放</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <att>
            <m>部分</m>
          </att>
          <n>机关</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n mod="a2↗n3">
          <a>内部</a>
          <n>停车场</n>
        </n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="23" txt="来自四川、贵州、湖南等省份的三百多名选手参加了本届比赛。">
    <xj>
      <sbj>
        <att>
          <prd scp="VO">
            <v>来自</v>
          </prd>
          <obj>
            <n>四川</n>
            <w>、</w>
            <cc fun="COO"/>
            <n>贵州</n>
            <w>、</w>
            <cc fun="COO"/>
            <n>湖南</n>
            <un>
              <u>等</u>
            </un>
            <n>省份</n>
          </obj>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <att>
          <m mod="m3-q">
            <m>三百多</m>
            <q>名</q>
          </m>
        </att>
        <n>选手</n>
      </sbj>
      <prd scp="VO">
        <v>参加</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <r mod="r-q">
            <r>本</r>
            <q>届</q>
          </r>
        </att>
        <n>比赛</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="24" txt="这座石桥去年被列为省级文物。">
    <xj>
      <sbj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>座</q>
          </r>
        </att>
        <n>石桥</n>
      </sbj>
      <adv>
        <t>去年</t>
      </adv>
      <uv>
        <u>被</u>
      </uv>
      <prd scp="VO">
        <v mod="v←v">
          <v>列</v>
          <v>为</v>
        </v>
      </prd>
      <obj>
        <n mod="a2↗n2">
          <a>省级</a>
          <n>文物</n>
        </n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="25" txt="出版社编辑出版了一套儿童百科全书。">
    <xj>
      <sbj>
        <n>出版社</n>
      </sbj>
      <prd scp="VO">
        <v mod="v2…v2">
          <v>编辑</v>
          <v>出版</v>
        </v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <m mod="m-q">
            <m>一</m>
            <q>套</q>
          </m>
        </att>
        <n mod="n2↗n4">
          <n>儿童</n>
          <n>百科全书</n>
        </n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="26" txt="许多市民在门口排队购买月饼。">
    <xj>
      <sbj>
        <att>
          <m>许多</m>
        </att>
        <n>市民</n>
      </sbj>
      <adv>
        <pp>
          <p>在</p>
        </pp>
        <n>门口</n>
      </adv>
      <prd scp="VO">
        <v mod="v2→v2">
          <v>排队</v>
          <v>购买</v>
        </v>
      </prd>
      <obj>
        <n>月饼</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="27" txt="你喝不喝咖啡？">
    <xj>
      <sbj>
        <r>你</r>
      </sbj>
      <prd scp="VO">
        <v mod="v·d·v">
          <v>喝</v>
          <d>不</d>
          <v>喝</v>
        </v>
      </prd>
      <obj>
        <n>咖啡</n>
        <w>？</w>
      </obj>
    </xj>
  </ju>
  <ju id="28" txt="我看不懂这张地图。">
    <xj>
      <sbj>
        <r>我</r>
      </sbj>
      <prd scp="VO">
        <v mod="v←d←v">
          <v>看</v>
          <d>不</d>
          <v>懂</v>
        </v>
      </prd>
      <obj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>张</q>
          </r>
        </att>
        <n>地图</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="29" txt="这部电影我看过两遍。">
    <xj>
      <sbj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>部</q>
          </r>
        </att>
        <n>电影</n>
      </sbj>
      <prd scp="V">
        <sbj>
          <r>我</r>
        </sbj>
        <prd scp="VO">
          <v>看</v>
        </prd>
        <uv>
          <u>过</u>
        </uv>
        <obj>
          <m mod="m-q">
            <m>两</m>
            <q>遍</q>
          </m>
          <w>。</w>
        </obj>
      </prd>
    </xj>
  </ju>
  <ju id="30" txt="水果，她最爱荔枝。">
    <xj>
      <sbj>
        <n>水果</n>
        <w>，</w>
      </sbj>
      <prd scp="V">
        <sbj>
          <r>她</r>
        </sbj>
        <adv>
          <d>最</d>
        </adv>
        <prd scp="VO">
          <v>爱</v>
        </prd>
        <obj>
          <n>荔枝</n>
          <w>。</w>
        </obj>
      </prd>
    </xj>
  </ju>
  <ju id="31" txt="妈妈做的最好吃。">
    <xj>
      <sbj>
        <sbj>
          <n>妈妈</n>
        </sbj>
        <prd scp="V">
          <v>做</v>
        </prd>
        <uv>
          <u>的</u>
        </uv>
      </sbj>
      <adv>
        <d>最</d>
      </adv>
      <prd scp="V">
        <a>好吃</a>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="32" txt="工厂即将搬迁的消息很快传遍了小镇。">
    <xj>
      <sbj>
        <att>
          <sbj>
            <n>工厂</n>
          </sbj>
          <adv>
            <d>即将</d>
          </adv>
          <prd scp="V">
            <v>搬迁</v>
          </prd>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>消息</n>
      </sbj>
      <adv>
        <d>很快</d>
      </adv>
      <prd scp="VO">
        <v>传遍</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n>小镇</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="33" txt="小王打算明年学习法语。">
    <xj>
      <sbj>
        <n>小王</n>
      </sbj>
      <prd scp="VO">
        <v>打算</v>
      </prd>
      <obj>
        <adv>
          <t>明年</t>
        </adv>
        <prd scp="VO">
          <v>学习</v>
        </prd>
        <obj>
          <n>法语</n>
          <w>。</w>
        </obj>
      </obj>
    </xj>
  </ju>
  <ju id="34" txt="大家都知道这里不能停车。">
    <xj>
      <sbj>
        <r>大家</r>
      </sbj>
      <adv>
        <d>都</d>
      </adv>
      <prd scp="VO">
        <v>知道</v>
      </prd>
      <obj>
        <sbj>
          <r>这里</r>
        </sbj>
        <adv>
          <d>不</d>
        </adv>
        <prd scp="V">
          <v>能</v>
        </prd>
        <cc fun="SYN"/>
        <prd scp="V">
          <v>停车</v>
          <w>。</w>
        </prd>
      </obj>
    </xj>
  </ju>
  <ju id="35" txt="每天坚持锻炼对身体有好处。">
    <xj>
      <sbj>
        <adv>
          <r mod="r-q">
            <r>每</r>
            <q>天</q>
          </r>
        </adv>
        <prd scp="VO">
          <v>坚持</v>
        </prd>
        <obj>
          <n>锻炼</n>
        </obj>
      </sbj>
      <adv>
        <pp>
          <p>对</p>
        </pp>
        <n>身体</n>
      </adv>
      <prd scp="VO">
        <v>有</v>
      </prd>
      <obj>
        <n>好处</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="36" txt="今天星期五，明天周末。">
    <xj>
      <sbj>
        <t>今天</t>
      </sbj>
      <prd scp="V">
        <t>星期五</t>
        <w>，</w>
      </prd>
    </xj>
    <xj>
      <sbj>
        <t>明天</t>
      </sbj>
      <prd scp="V">
        <t>周末</t>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="37" txt="她的女儿今年八岁。">
    <xj>
      <sbj>
        <att>
          <r>她</r>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>女儿</n>
      </sbj>
      <adv>
        <t>今年</t>
      </adv>
      <prd scp="V">
        <m mod="m-q">
          <m>八</m>
          <q>岁</q>
        </m>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="38" txt="小张，你在哪儿等我们？">
    <xj>
      <ind>
        <n>小张</n>
        <w>，</w>
      </ind>
      <sbj>
        <r>你</r>
      </sbj>
      <adv>
        <pp>
          <p>在</p>
        </pp>
        <r>哪儿</r>
      </adv>
      <prd scp="VO">
        <v>等</v>
      </prd>
      <obj>
        <r>我们</r>
        <w>？</w>
      </obj>
    </xj>
  </ju>
  <ju id="39" txt="哎呀，我忘了带钥匙！">
    <xj>
      <ind>
        <e>哎呀</e>
        <w>，</w>
      </ind>
      <sbj>
        <r>我</r>
      </sbj>
      <prd scp="VO">
        <v>忘</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <prd scp="VO">
          <v>带</v>
        </prd>
        <obj>
          <n>钥匙</n>
          <w>！</w>
        </obj>
      </obj>
    </xj>
  </ju>
  <ju id="40" txt="请关好门窗。">
    <xj>
      <sbj>
        <x/>
      </sbj>
      <prd scp="VO">
        <v>请</v>
      </prd>
      <obj>
        <prd scp="VO">
          <v mod="v←v">
            <v>关</v>
            <v>好</v>
          </v>
        </prd>
        <obj>
          <n>门窗</n>
          <w>。</w>
        </obj>
      </obj>
    </xj>
  </ju>
  <ju id="41" txt="首都北京是一座历史悠久的城市。">
    <xj>
      <sbj>
        <n>首都</n>
        <cc fun="APP"/>
        <n>北京</n>
      </sbj>
      <prd scp="VO">
        <v>是</v>
      </prd>
      <obj>
        <att>
          <m mod="m-q">
            <m>一</m>
            <q>座</q>
          </m>
        </att>
        <att>
          <sbj>
            <n>历史</n>
          </sbj>
          <prd scp="V">
            <a>悠久</a>
          </prd>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>城市</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="42" txt="虽然山路很陡，但是队员们还是按时到达了营地。">
    <xj>
      <cc>
        <c>虽然</c>
      </cc>
      <sbj>
        <n>山路</n>
      </sbj>
      <adv>
        <d>很</d>
      </adv>
      <prd scp="V">
        <a>陡</a>
        <w>，</w>
      </prd>
    </xj>
    <xj>
      <cc>
        <c>但是</c>
      </cc>
      <sbj>
        <n>队员们</n>
      </sbj>
      <adv>
        <d>还是</d>
      </adv>
      <adv>
        <d>按时</d>
      </adv>
      <prd scp="VO">
        <v>到达</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n>营地</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="43" txt="雨水太多，因此今年的西瓜不甜。">
    <xj>
      <sbj>
        <n>雨水</n>
      </sbj>
      <adv>
        <d>太</d>
      </adv>
      <prd scp="V">
        <a>多</a>
        <w>，</w>
      </prd>
    </xj>
    <xj>
      <cc>
        <c>因此</c>
      </cc>
      <sbj>
        <att>
          <t>今年</t>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>西瓜</n>
      </sbj>
      <adv>
        <d>不</d>
      </adv>
      <prd scp="V">
        <a>甜</a>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="44" txt="委员会讨论并通过了新的章程。">
    <xj>
      <sbj>
        <n>委员会</n>
      </sbj>
      <prd scp="V">
        <v>讨论</v>
      </prd>
      <cc fun="UNI">
        <c>并</c>
      </cc>
      <prd scp="VO">
        <v>通过</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <a>新</a>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>章程</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="45" txt="双方讨论了经济和国际问题。">
    <xj>
      <sbj>
        <r>双方</r>
      </sbj>
      <prd scp="VO">
        <v>讨论</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <n>经济</n>
          <cc fun="COO">
            <c>和</c>
          </cc>
          <a>国际</a>
        </att>
        <n>问题</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="46" txt="大熊猫（猫熊）主要生活在四川的山区。">
    <xj>
      <sbj>
        <n>大熊猫</n>
        <ind>
          <w>（</w>
          <n>猫熊</n>
          <w>）</w>
        </ind>
      </sbj>
      <adv>
        <d>主要</d>
      </adv>
      <prd scp="VC">
        <v>生活</v>
      </prd>
      <cmp>
        <pp>
          <p>在</p>
        </pp>
        <att>
          <n>四川</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>山区</n>
        <w>。</w>
      </cmp>
    </xj>
  </ju>
  <ju id="47" txt="一、读者应当爱护图书。">
    <xj>
      <ind>
        <m>一</m>
        <w>、</w>
      </ind>
      <sbj>
        <n>读者</n>
      </sbj>
      <prd scp="V">
        <v>应当</v>
      </prd>
      <cc fun="SYN"/>
      <prd scp="VO">
        <v>爱护</v>
      </prd>
      <obj>
        <n>图书</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="48" txt="嗯，我我觉得这样挺好吧。">
    <xj>
      <ind>
        <e>嗯</e>
        <w>，</w>
      </ind>
      <ind>
        <r>我</r>
      </ind>
      <sbj>
        <r>我</r>
      </sbj>
      <prd scp="VO">
        <v>觉得</v>
      </prd>
      <obj>
        <sbj>
          <r>这样</r>
        </sbj>
        <adv>
          <d>挺</d>
        </adv>
        <prd scp="V">
          <a>好</a>
        </prd>
      </obj>
      <uv>
        <u>吧</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
  <ju id="49" txt="快看看这个网站：www.example.org^_^">
    <xj>
      <sbj>
        <x/>
      </sbj>
      <adv>
        <d>快</d>
      </adv>
      <prd scp="VO">
        <v mod="v·v">
          <v>看</v>
          <v>看</v>
        </v>
      </prd>
      <obj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>个</q>
          </r>
        </att>
        <n>网站</n>
        <w>：</w>
        <cc fun="APP"/>
        <n>www.example.org</n>
      </obj>
      <ind>
        <x>^_^</x>
      </ind>
    </xj>
  </ju>
  <ju id="50" txt="楼下有人找你。">
    <xj>
      <sbj>
        <n>楼下</n>
      </sbj>
      <prd scp="VO">
        <v>有</v>
      </prd>
      <obj>
        <n>人</n>
      </obj>
      <cc fun="PVT"/>
      <prd scp="VO">
        <v>找</v>
      </prd>
      <obj>
        <r>你</r>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="51" txt="他被小偷拿走了钱包。">
    <xj>
      <sbj>
        <r>他</r>
      </sbj>
      <adv>
        <pp>
          <p>被</p>
        </pp>
        <n>小偷</n>
      </adv>
      <prd scp="VO">
        <v mod="v←v">
          <v>拿</v>
          <v>走</v>
        </v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n>钱包</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="52" txt="司机被吊销了驾照。">
    <xj>
      <sbj>
        <n>司机</n>
      </sbj>
      <uv>
        <u>被</u>
      </uv>
      <prd scp="VO">
        <v>吊销</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n>驾照</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="53" txt="爸爸把橘子剥了皮。">
    <xj>
      <sbj>
        <n>爸爸</n>
      </sbj>
      <adv>
        <pp>
          <p>把</p>
        </pp>
        <n>橘子</n>
      </adv>
      <prd scp="VO">
        <v>剥</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n>皮</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="54" txt="班长买了笔记本三本和彩笔两盒。">
    <xj>
      <sbj>
        <n>班长</n>
      </sbj>
      <prd scp="VO">
        <v>买</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n>笔记本</n>
        <cc fun="APP"/>
        <m mod="m-q">
          <m>三</m>
          <q>本</q>
        </m>
        <cc fun="COO">
          <c>和</c>
        </cc>
        <n>彩笔</n>
        <cc fun="APP"/>
        <m mod="m-q">
          <m>两</m>
          <q>盒</q>
        </m>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="55" txt="她激动得说不出话。">
    <xj>
      <sbj>
        <r>她</r>
      </sbj>
      <prd scp="VC">
        <a>激动</a>
      </prd>
      <cmp>
        <uu>
          <u>得</u>
        </uu>
        <prd scp="VO">
          <v mod="v←d←v">
            <v>说</v>
            <d>不</d>
            <v>出</v>
          </v>
        </prd>
        <obj>
          <n>话</n>
          <w>。</w>
        </obj>
      </cmp>
    </xj>
  </ju>
  <ju id="56" txt="这间屋子的面积跟那间一样。">
    <xj>
      <sbj>
        <att>
          <att>
            <r mod="r-q">
              <r>这</r>
              <q>间</q>
            </r>
          </att>
          <n>屋子</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>面积</n>
      </sbj>
      <adv>
        <pp>
          <p>跟</p>
        </pp>
        <r mod="r-q">
          <r>那</r>
          <q>间</q>
        </r>
      </adv>
      <prd scp="V">
        <a>一样</a>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="57" txt="爷爷一边喝茶一边看报。">
    <xj>
      <sbj>
        <n>爷爷</n>
      </sbj>
      <adv>
        <d>一边</d>
      </adv>
      <prd scp="VO">
        <v>喝</v>
      </prd>
      <obj>
        <n>茶</n>
      </obj>
      <cc fun="UNI"/>
      <adv>
        <d>一边</d>
      </adv>
      <prd scp="VO">
        <v>看</v>
      </prd>
      <obj>
        <n>报</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="58" txt="“末班车已经开走了”，售票员说。">
    <xj>
      <sbj>
        <w>“</w>
        <n>末班车</n>
      </sbj>
      <adv>
        <d>已经</d>
      </adv>
      <prd scp="V">
        <v>开走</v>
      </prd>
      <uv>
        <u>了</u>
        <w>”</w>
        <w>，</w>
      </uv>
    </xj>
    <xj>
      <sbj>
        <n>售票员</n>
      </sbj>
      <prd scp="V">
        <v>说</v>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="59" txt="校长说：“图书馆下月重新开放。”">
    <xj>
      <sbj>
        <n>校长</n>
      </sbj>
      <prd scp="V">
        <v>说</v>
        <w>：</w>
      </prd>
    </xj>
    <xj>
      <sbj>
        <w>“</w>
        <n>图书馆</n>
      </sbj>
      <adv>
        <t>下月</t>
      </adv>
      <adv>
        <d>重新</d>
      </adv>
      <prd scp="V">
        <v>开放</v>
        <w>。</w>
        <w>”</w>
      </prd>
    </xj>
  </ju>
  <ju id="60" txt="据说，这棵银杏已经活了八百年。">
    <xj>
      <ind>
        <v>据说</v>
        <w>，</w>
      </ind>
      <sbj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>棵</q>
          </r>
        </att>
        <n>银杏</n>
      </sbj>
      <adv>
        <d>已经</d>
      </adv>
      <prd scp="VO">
        <v>活</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <m mod="m2-q">
          <m>八百</m>
          <q>年</q>
        </m>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="61" txt="那件红毛衣是姐姐的。">
    <xj>
      <sbj>
        <att>
          <r mod="r-q">
            <r>那</r>
            <q>件</q>
          </r>
        </att>
        <n mod="a↗n2">
          <a>红</a>
          <n>毛衣</n>
        </n>
      </sbj>
      <prd scp="VO">
        <v>是</v>
      </prd>
      <obj>
        <n>姐姐</n>
        <un>
          <u>的</u>
          <w>。</w>
        </un>
      </obj>
    </xj>
  </ju>
  <ju id="62" txt="吃完晚饭以后，我们沿着河边走了半小时。">
    <xj>
      <adv>
        <prd scp="VO">
          <v mod="v←v">
            <v>吃</v>
            <v>完</v>
          </v>
        </prd>
        <obj>
          <n>晚饭</n>
        </obj>
        <ff>
          <f>以后</f>
          <w>，</w>
        </ff>
      </adv>
      <sbj>
        <r>我们</r>
      </sbj>
      <adv>
        <pp>
          <p>沿着</p>
        </pp>
        <n>河边</n>
      </adv>
      <prd scp="VO">
        <v>走</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <m mod="m-q2">
          <m>半</m>
          <q>小时</q>
        </m>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="63" txt="我长大的村子有一条清澈、安静的小河。">
    <xj>
      <sbj>
        <att>
          <sbj>
            <r>我</r>
          </sbj>
          <prd scp="V">
            <v>长大</v>
          </prd>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>村子</n>
      </sbj>
      <prd scp="VO">
        <v>有</v>
      </prd>
      <obj>
        <att>
          <m mod="m-q">
            <m>一</m>
            <q>条</q>
          </m>
        </att>
        <att>
          <prd scp="V">
            <a>清澈</a>
            <w>、</w>
          </prd>
          <cc fun="UNI"/>
          <prd scp="V">
            <a>安静</a>
          </prd>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>小河</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="64" txt="你为什么不给家里打电话呢？">
    <xj>
      <sbj>
        <r>你</r>
      </sbj>
      <adv>
        <r>为什么</r>
      </adv>
      <adv>
        <d>不</d>
      </adv>
      <adv>
        <pp>
          <p>给</p>
        </pp>
        <n>家里</n>
      </adv>
      <prd scp="VO">
        <v>打</v>
      </prd>
      <obj>
        <n>电话</n>
      </obj>
      <uv>
        <u>呢</u>
        <w>？</w>
      </uv>
    </xj>
  </ju>
  <ju id="65" txt="他们所关心的是孩子的安全与健康。">
    <xj>
      <sbj>
        <sbj>
          <r>他们</r>
        </sbj>
        <uv>
          <u>所</u>
        </uv>
        <prd scp="V">
          <v>关心</v>
        </prd>
        <uv>
          <u>的</u>
        </uv>
      </sbj>
      <prd scp="VO">
        <v>是</v>
      </prd>
      <obj>
        <att>
          <n>孩子</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>安全</n>
        <cc fun="COO">
          <c>与</c>
        </cc>
        <n>健康</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="66" txt="新技术不仅降低了成本，而且提高了产品的质量。">
    <xj>
      <sbj>
        <n mod="a↗n2">
          <a>新</a>
          <n>技术</n>
        </n>
      </sbj>
      <cc>
        <c>不仅</c>
      </cc>
      <prd scp="VO">
        <v>降低</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n>成本</n>
        <w>，</w>
      </obj>
    </xj>
    <xj>
      <cc>
        <c>而且</c>
      </cc>
      <sbj>
        <x/>
      </sbj>
      <prd scp="VO">
        <v>提高</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <n>产品</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>质量</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="67" txt="去年全县粮食产量达到四十万吨，比前年增长百分之六。">
    <xj>
      <adv>
        <t>去年</t>
      </adv>
      <sbj>
        <att>
          <att>
            <r>全</r>
          </att>
          <n>县</n>
        </att>
        <n mod="n2↗n2">
          <n>粮食</n>
          <n>产量</n>
        </n>
      </sbj>
      <prd scp="VO">
        <v>达到</v>
      </prd>
      <obj>
        <m mod="m3-q">
          <m>四十万</m>
          <q>吨</q>
        </m>
        <w>，</w>
      </obj>
    </xj>
    <xj>
      <sbj>
        <x/>
      </sbj>
      <adv>
        <pp>
          <p>比</p>
        </pp>
        <t>前年</t>
      </adv>
      <prd scp="VO">
        <v>增长</v>
      </prd>
      <obj>
        <m>百分之六</m>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="68" txt="由于连日下暴雨，通往景区的公路暂时封闭，有关部门提醒游客及时调整行程。">
    <xj>
      <cc>
        <c>由于</c>
      </cc>
      <adv>
        <d>连日</d>
      </adv>
      <prd scp="VO">
        <v>下</v>
      </prd>
      <obj>
        <n>暴雨</n>
        <w>，</w>
      </obj>
    </xj>
    <xj>
      <sbj>
        <att>
          <prd scp="VO">
            <v>通往</v>
          </prd>
          <obj>
            <n>景区</n>
          </obj>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>公路</n>
      </sbj>
      <adv>
        <d>暂时</d>
      </adv>
      <prd scp="V">
        <v>封闭</v>
        <w>，</w>
      </prd>
    </xj>
    <xj>
      <sbj>
        <n mod="a2↗n2">
          <a>有关</a>
          <n>部门</n>
        </n>
      </sbj>
      <prd scp="VO">
        <v>提醒</v>
      </prd>
      <obj>
        <n>游客</n>
      </obj>
      <cc fun="PVT"/>
      <adv>
        <d>及时</d>
      </adv>
      <prd scp="VO">
        <v>调整</v>
      </prd>
      <obj>
        <n>行程</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="69" txt="经过三年的治理，这条曾经浑浊的河流重新变得清澈，两岸的居民傍晚常常带着孩子来这里散步，消失了多年的白鹭也飞回了湿地。">
    <xj>
      <adv>
        <pp>
          <p>经过</p>
        </pp>
        <att>
          <m mod="m-q">
            <m>三</m>
            <q>年</q>
          </m>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>治理</n>
        <w>，</w>
      </adv>
      <sbj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>条</q>
          </r>
        </att>
        <att>
          <adv>
            <d>曾经</d>
          </adv>
          <prd scp="V">
            <a>浑浊</a>
          </prd>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>河流</n>
      </sbj>
      <adv>
        <d>重新</d>
      </adv>
      <prd scp="VC">
        <v>变</v>
      </prd>
      <cmp>
        <uu>
          <u>得</u>
        </uu>
        <a>清澈</a>
        <w>，</w>
      </cmp>
    </xj>
    <xj>
      <sbj>
        <att>
          <n>两岸</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>居民</n>
      </sbj>
      <adv>
        <t>傍晚</t>
      </adv>
      <adv>
        <d>常常</d>
      </adv>
      <prd scp="VO">
        <v>带</v>
      </prd>
      <uv>
        <u>着</u>
      </uv>
      <obj>
        <n>孩子</n>
      </obj>
      <cc fun="SER"/>
      <prd scp="VO">
        <v>来</v>
      </prd>
      <obj>
        <r>这里</r>
      </obj>
      <cc fun="SER"/>
      <prd scp="V">
        <v>散步</v>
        <w>，</w>
      </prd>
    </xj>
    <xj>
      <sbj>
        <att>
          <prd scp="VO">
            <v>消失</v>
          </prd>
          <uv>
            <u>了</u>
          </uv>
          <obj>
            <m mod="m-q">
              <m>多</m>
              <q>年</q>
            </m>
          </obj>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>白鹭</n>
      </sbj>
      <adv>
        <d>也</d>
      </adv>
      <prd scp="VO">
        <v mod="v←v">
          <v>飞</v>
          <v>回</v>
        </v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n>湿地</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="70" txt="研究人员在甘肃的一处遗址中发现了大量陶器和石器，这些文物将帮助人们了解当时的农业生产。">
    <xj>
      <sbj>
        <n mod="v2↗n2">
          <v>研究</v>
          <n>人员</n>
        </n>
      </sbj>
      <adv>
        <pp>
          <p>在</p>
        </pp>
        <att>
          <n>甘肃</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <att>
          <m mod="m-q">
            <m>一</m>
            <q>处</q>
          </m>
        </att>
        <n>遗址</n>
        <ff>
          <f>中</f>
        </ff>
      </adv>
      <prd scp="VO">
        <v>发现</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <m>大量</m>
        </att>
        <n>陶器</n>
        <cc fun="COO">
          <c>和</c>
        </cc>
        <n>石器</n>
        <w>，</w>
      </obj>
    </xj>
    <xj>
      <sbj>
        <att>
          <r>这些</r>
        </att>
        <n>文物</n>
      </sbj>
      <adv>
        <d>将</d>
      </adv>
      <prd scp="VO">
        <v>帮助</v>
      </prd>
      <obj>
        <n>人们</n>
      </obj>
      <cc fun="PVT"/>
      <prd scp="VO">
        <v>了解</v>
      </prd>
      <obj>
        <att>
          <t>当时</t>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n mod="n2↗n2">
          <n>农业</n>
          <n>生产</n>
        </n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
</jbw>
