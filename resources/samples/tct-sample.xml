<?xml version="1.0" encoding="utf-8"?>
<!-- Model-labelled: a language model wrote these sentences and their STB annotation.
     No linguist has checked them. Events and figures in them are examples, not reports. -->
<jbw>
  <ju id="1" txt="我表哥正在修理邻居的电脑。">
    <xj>
      <sbj>
        <att>
          <r>我</r>
        </att>
        <n>表哥</n>
      </sbj>
      <adv>
        <d>正在</d>
      </adv>
      <prd scp="VO">
        <v>修理</v>
      </prd>
      <obj>
        <att>
          <n>邻居</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>电脑</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="2" txt="种花的老人住在山下。">
    <xj>
      <sbj>
        <att>
          <prd scp="VO">
            <v>种</v>
          </prd>
          <obj>
            <n>花</n>
          </obj>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>老人</n>
      </sbj>
      <prd scp="VC">
        <v>住</v>
      </prd>
      <cmp>
        <pp>
          <p>在</p>
        </pp>
        <n>山</n>
        <ff>
          <f>下</f>
          <w>。</w>
        </ff>
      </cmp>
    </xj>
  </ju>
  <ju id="3" txt="她写的文章很生动。">
    <xj>
      <sbj>
        <att>
          <sbj>
            <r>她</r>
          </sbj>
          <prd scp="V">
            <v>写</v>
          </prd>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>文章</n>
      </sbj>
      <adv>
        <d>很</d>
      </adv>
      <prd scp="V">
        <a>生动</a>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="4" txt="工人把箱子搬进了仓库。">
    <xj>
      <sbj>
        <n>工人</n>
      </sbj>
      <adv>
        <pp>
          <p>把</p>
        </pp>
        <n>箱子</n>
      </adv>
      <prd scp="VO">
        <v mod="v←v">
          <v>搬</v>
          <v>进</v>
        </v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n>仓库</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="5" txt="花瓶被小猫碰倒了。">
    <xj>
      <sbj>
        <n>花瓶</n>
      </sbj>
      <adv>
        <pp>
          <p>被</p>
        </pp>
        <n>小猫</n>
      </adv>
      <prd scp="V">
        <v mod="v←v">
          <v>碰</v>
          <v>倒</v>
        </v>
      </prd>
      <uv>
        <u>了</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
  <ju id="6" txt="经理派他去广州开会。">
    <xj>
      <sbj>
        <n>经理</n>
      </sbj>
      <prd scp="VO">
        <v>派</v>
      </prd>
      <obj>
        <r>他</r>
      </obj>
      <cc fun="PVT"/>
      <prd scp="VO">
        <v>去</v>
      </prd>
      <obj>
        <n>广州</n>
      </obj>
      <cc fun="SER"/>
      <prd scp="V">
        <v>开会</v>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="7" txt="我们坐火车回老家。">
    <xj>
      <sbj>
        <r>我们</r>
      </sbj>
      <prd scp="VO">
        <v>坐</v>
      </prd>
      <obj>
        <n>火车</n>
      </obj>
      <cc fun="SER"/>
      <prd scp="VO">
        <v>回</v>
      </prd>
      <obj>
        <n>老家</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="8" txt="因为雾太大，所以航班取消了。">
    <xj>
      <cc>
        <c>因为</c>
      </cc>
      <sbj>
        <n>雾</n>
      </sbj>
      <adv>
        <d>太</d>
      </adv>
      <prd scp="V">
        <a>大</a>
        <w>，</w>
      </prd>
    </xj>
    <xj>
      <cc>
        <c>所以</c>
      </cc>
      <sbj>
        <n>航班</n>
      </sbj>
      <prd scp="V">
        <v>取消</v>
      </prd>
      <uv>
        <u>了</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
  <ju id="9" txt="看来，这场雨不会停。">
    <xj>
      <ind>
        <v>看来</v>
        <w>，</w>
      </ind>
      <sbj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>场</q>
          </r>
        </att>
        <n>雨</n>
      </sbj>
      <adv>
        <d>不</d>
      </adv>
      <prd scp="V">
        <v>会</v>
      </prd>
      <cc fun="SYN"/>
      <prd scp="V">
        <v>停</v>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="10" txt="医生说：“你应该多休息。”">
    <xj>
      <sbj>
        <n>医生</n>
      </sbj>
      <prd scp="V">
        <v>说</v>
        <w>：</w>
      </prd>
    </xj>
    <xj>
      <sbj>
        <w>“</w>
        <r>你</r>
      </sbj>
      <prd scp="V">
        <v>应该</v>
      </prd>
      <cc fun="SYN"/>
      <adv>
        <a>多</a>
      </adv>
      <prd scp="V">
        <v>休息</v>
        <w>。</w>
        <w>”</w>
      </prd>
    </xj>
  </ju>
  <ju id="11" txt="墙上挂着一幅山水画。">
    <xj>
      <sbj>
        <n>墙</n>
        <ff>
          <f>上</f>
        </ff>
      </sbj>
      <prd scp="VO">
        <v>挂</v>
      </prd>
      <uv>
        <u>着</u>
      </uv>
      <obj>
        <att>
          <m mod="m-q">
            <m>一</m>
            <q>幅</q>
          </m>
        </att>
        <n>山水画</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="12" txt="长江和黄河都流经青海。">
    <xj>
      <sbj>
        <n>长江</n>
        <cc fun="COO">
          <c>和</c>
        </cc>
        <n>黄河</n>
      </sbj>
      <adv>
        <d>都</d>
      </adv>
      <prd scp="VO">
        <v>流经</v>
      </prd>
      <obj>
        <n>青海</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="13" txt="他唱得非常好。">
    <xj>
      <sbj>
        <r>他</r>
      </sbj>
      <prd scp="VC">
        <v>唱</v>
      </prd>
      <cmp>
        <uu>
          <u>得</u>
        </uu>
        <adv>
          <d>非常</d>
        </adv>
        <prd scp="V">
          <a>好</a>
          <w>。</w>
        </prd>
      </cmp>
    </xj>
  </ju>
  <ju id="14" txt="同学们安静地等待考试成绩。">
    <xj>
      <sbj>
        <n>同学们</n>
      </sbj>
      <adv>
        <a>安静</a>
        <uu>
          <u>地</u>
        </uu>
      </adv>
      <prd scp="VO">
        <v>等待</v>
      </prd>
      <obj>
        <n mod="v2↗n2">
          <v>考试</v>
          <n>成绩</n>
        </n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="15" txt="这种苹果味道特别甜。">
    <xj>
      <sbj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>种</q>
          </r>
        </att>
        <n>苹果</n>
      </sbj>
      <prd scp="V">
        <sbj>
          <n>味道</n>
        </sbj>
        <adv>
          <d>特别</d>
        </adv>
        <prd scp="V">
          <a>甜</a>
          <w>。</w>
        </prd>
      </prd>
    </xj>
  </ju>
  <ju id="16" txt="姑姑给了我两张门票。">
    <xj>
      <sbj>
        <n>姑姑</n>
      </sbj>
      <prd scp="VOO">
        <v>给</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <r>我</r>
      </obj>
      <obj>
        <att>
          <m mod="m-q">
            <m>两</m>
            <q>张</q>
          </m>
        </att>
        <n>门票</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="17" txt="你去过西藏吗？">
    <xj>
      <sbj>
        <r>你</r>
      </sbj>
      <prd scp="VO">
        <v>去</v>
      </prd>
      <uv>
        <u>过</u>
      </uv>
      <obj>
        <n>西藏</n>
      </obj>
      <uv>
        <u>吗</u>
        <w>？</w>
      </uv>
    </xj>
  </ju>
  <ju id="18" txt="去年秋天，县里修建了三座水库，解决了两万多名农民的饮水问题。">
    <xj>
      <adv>
        <t mod="t2↗t2">
          <t>去年</t>
          <t>秋天</t>
        </t>
        <w>，</w>
      </adv>
      <sbj>
        <n>县里</n>
      </sbj>
      <prd scp="VO">
        <v>修建</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <m mod="m-q">
            <m>三</m>
            <q>座</q>
          </m>
        </att>
        <n>水库</n>
        <w>，</w>
      </obj>
    </xj>
    <xj>
      <sbj>
        <x/>
      </sbj>
      <prd scp="VO">
        <v>解决</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <att>
            <m mod="m2◇m-q">
              <m>两万</m>
              <m>多</m>
              <q>名</q>
            </m>
          </att>
          <n>农民</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n mod="v2↗n2">
          <v>饮水</v>
          <n>问题</n>
        </n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="19" txt="卖菜的已经走了。">
    <xj>
      <sbj>
        <prd scp="VO">
          <v>卖</v>
        </prd>
        <obj>
          <n>菜</n>
        </obj>
        <uv>
          <u>的</u>
        </uv>
      </sbj>
      <adv>
        <d>已经</d>
      </adv>
      <prd scp="V">
        <v>走</v>
      </prd>
      <uv>
        <u>了</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
  <ju id="20" txt="新宿舍又宽敞又明亮。">
    <xj>
      <sbj>
        <n mod="a↗n2">
          <a>新</a>
          <n>宿舍</n>
        </n>
      </sbj>
      <adv>
        <d>又</d>
      </adv>
      <prd scp="V">
        <a>宽敞</a>
      </prd>
      <cc fun="UNI"/>
      <adv>
        <d>又</d>
      </adv>
      <prd scp="V">
        <a>明亮</a>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="21" txt="杭州是浙江的省会。">
    <xj>
      <sbj>
        <n>杭州</n>
      </sbj>
      <prd scp="VO">
        <v>是</v>
      </prd>
      <obj>
        <att>
          <n>浙江</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>省会</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="22" txt="专家认为这个方案可行。">
    <xj>
      <sbj>
        <n>专家</n>
      </sbj>
      <prd scp="VO">
        <v>认为</v>
      </prd>
      <obj>
        <sbj>
          <att>
            <r mod="r-q">
              <r>这</r>
              <q>个</q>
            </r>
          </att>
          <n>方案</n>
        </sbj>
        <prd scp="V">
          <a>可行</a>
          <w>。</w>
        </prd>
      </obj>
    </xj>
  </ju>
  <ju id="23" txt="公司决定扩大生产规模。">
    <xj>
      <sbj>
        <n>公司</n>
      </sbj>
      <prd scp="VO">
        <v>决定</v>
      </prd>
      <obj>
        <prd scp="VO">
          <v>扩大</v>
        </prd>
        <obj>
          <n mod="v2↗n2">
            <v>生产</v>
            <n>规模</n>
          </n>
          <w>。</w>
        </obj>
      </obj>
    </xj>
  </ju>
  <ju id="24" txt="父亲在院子里栽了两棵枣树。">
    <xj>
      <sbj>
        <n>父亲</n>
      </sbj>
      <adv>
        <pp>
          <p>在</p>
        </pp>
        <n>院子</n>
        <ff>
          <f>里</f>
        </ff>
      </adv>
      <prd scp="VO">
        <v>栽</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <m mod="m-q">
            <m>两</m>
            <q>棵</q>
          </m>
        </att>
        <n>枣树</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="25" txt="今天比昨天暖和。">
    <xj>
      <sbj>
        <t>今天</t>
      </sbj>
      <adv>
        <pp>
          <p>比</p>
        </pp>
        <t>昨天</t>
      </adv>
      <prd scp="V">
        <a>暖和</a>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="26" txt="明天中秋节。">
    <xj>
      <sbj>
        <t>明天</t>
      </sbj>
      <prd scp="V">
        <t>中秋节</t>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="27" txt="禁止携带宠物。">
    <xj>
      <sbj>
        <x/>
      </sbj>
      <prd scp="VO">
        <v>禁止</v>
      </prd>
      <obj>
        <prd scp="VO">
          <v>携带</v>
        </prd>
        <obj>
          <n>宠物</n>
          <w>。</w>
        </obj>
      </obj>
    </xj>
  </ju>
  <ju id="28" txt="如果你有时间，我们就一起看展览。">
    <xj>
      <cc>
        <c>如果</c>
      </cc>
      <sbj>
        <r>你</r>
      </sbj>
      <prd scp="VO">
        <v>有</v>
      </prd>
      <obj>
        <n>时间</n>
        <w>，</w>
      </obj>
    </xj>
    <xj>
      <sbj>
        <r>我们</r>
      </sbj>
      <adv>
        <d>就</d>
      </adv>
      <adv>
        <d>一起</d>
      </adv>
      <prd scp="VO">
        <v>看</v>
      </prd>
      <obj>
        <n>展览</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="29" txt="这个故事使大家十分感动。">
    <xj>
      <sbj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>个</q>
          </r>
        </att>
        <n>故事</n>
      </sbj>
      <prd scp="VO">
        <v>使</v>
      </prd>
      <obj>
        <r>大家</r>
      </obj>
      <cc fun="PVT"/>
      <adv>
        <d>十分</d>
      </adv>
      <prd scp="V">
        <a>感动</a>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="30" txt="护士把病人的体温记下来了。">
    <xj>
      <sbj>
        <n>护士</n>
      </sbj>
      <adv>
        <pp>
          <p>把</p>
        </pp>
        <att>
          <n>病人</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>体温</n>
      </adv>
      <prd scp="V">
        <v mod="v←v2">
          <v>记</v>
          <v>下来</v>
        </v>
      </prd>
      <uv>
        <u>了</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
  <ju id="31" txt="那份申请被退回了。">
    <xj>
      <sbj>
        <att>
          <r mod="r-q">
            <r>那</r>
            <q>份</q>
          </r>
        </att>
        <n>申请</n>
      </sbj>
      <uv>
        <u>被</u>
      </uv>
      <prd scp="V">
        <v>退回</v>
      </prd>
      <uv>
        <u>了</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
  <ju id="32" txt="学校组织的活动吸引了不少家长。">
    <xj>
      <sbj>
        <att>
          <sbj>
            <n>学校</n>
          </sbj>
          <prd scp="V">
            <v>组织</v>
          </prd>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>活动</n>
      </sbj>
      <prd scp="VO">
        <v>吸引</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <att>
          <m>不少</m>
        </att>
        <n>家长</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="33" txt="商店出售水果、蔬菜和鲜花。">
    <xj>
      <sbj>
        <n>商店</n>
      </sbj>
      <prd scp="VO">
        <v>出售</v>
      </prd>
      <obj>
        <n>水果</n>
        <w>、</w>
        <cc fun="COO"/>
        <n>蔬菜</n>
        <cc fun="COO">
          <c>和</c>
        </cc>
        <n>鲜花</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="34" txt="他在南京工作了五年。">
    <xj>
      <sbj>
        <r>他</r>
      </sbj>
      <adv>
        <pp>
          <p>在</p>
        </pp>
        <n>南京</n>
      </adv>
      <prd scp="VO">
        <v>工作</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <m mod="m-q">
          <m>五</m>
          <q>年</q>
        </m>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="35" txt="老师，我可以提一个问题吗？">
    <xj>
      <ind>
        <n>老师</n>
        <w>，</w>
      </ind>
      <sbj>
        <r>我</r>
      </sbj>
      <prd scp="V">
        <v>可以</v>
      </prd>
      <cc fun="SYN"/>
      <prd scp="VO">
        <v>提</v>
      </prd>
      <obj>
        <att>
          <m mod="m-q">
            <m>一</m>
            <q>个</q>
          </m>
        </att>
        <n>问题</n>
      </obj>
      <uv>
        <u>吗</u>
        <w>？</w>
      </uv>
    </xj>
  </ju>
  <ju id="36" txt="学习外语需要耐心。">
    <xj>
      <sbj>
        <prd scp="VO">
          <v>学习</v>
        </prd>
        <obj>
          <n>外语</n>
        </obj>
      </sbj>
      <prd scp="VO">
        <v>需要</v>
      </prd>
      <obj>
        <n>耐心</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="37" txt="房间虽然小，但是收拾得很整齐。">
    <xj>
      <sbj>
        <n>房间</n>
      </sbj>
      <cc>
        <c>虽然</c>
      </cc>
      <prd scp="V">
        <a>小</a>
        <w>，</w>
      </prd>
    </xj>
    <xj>
      <cc>
        <c>但是</c>
      </cc>
      <sbj>
        <x/>
      </sbj>
      <prd scp="VC">
        <v>收拾</v>
      </prd>
      <cmp>
        <uu>
          <u>得</u>
        </uu>
        <adv>
          <d>很</d>
        </adv>
        <prd scp="V">
          <a>整齐</a>
          <w>。</w>
        </prd>
      </cmp>
    </xj>
  </ju>
  <ju id="38" txt="随着经济的发展，沿海城市的人口迅速增加。">
    <xj>
      <adv>
        <pp>
          <p>随着</p>
        </pp>
        <att>
          <n>经济</n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <v>发展</v>
        <w>，</w>
      </adv>
      <sbj>
        <att>
          <n mod="n2↗n2">
            <n>沿海</n>
            <n>城市</n>
          </n>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>人口</n>
      </sbj>
      <adv>
        <a>迅速</a>
      </adv>
      <prd scp="V">
        <v>增加</v>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="39" txt="渔民清晨出海。">
    <xj>
      <sbj>
        <n>渔民</n>
      </sbj>
      <adv>
        <t>清晨</t>
      </adv>
      <prd scp="V">
        <v>出海</v>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="40" txt="我们的球队赢得了冠军。">
    <xj>
      <sbj>
        <att>
          <r>我们</r>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>球队</n>
      </sbj>
      <prd scp="VO">
        <v>赢得</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n>冠军</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="41" txt="妈妈让弟弟洗碗。">
    <xj>
      <sbj>
        <n>妈妈</n>
      </sbj>
      <prd scp="VO">
        <v>让</v>
      </prd>
      <obj>
        <n>弟弟</n>
      </obj>
      <cc fun="PVT"/>
      <prd scp="VO">
        <v>洗</v>
      </prd>
      <obj>
        <n>碗</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="42" txt="她把窗户擦干净了。">
    <xj>
      <sbj>
        <r>她</r>
      </sbj>
      <adv>
        <pp>
          <p>把</p>
        </pp>
        <n>窗户</n>
      </adv>
      <prd scp="V">
        <v mod="v←a2">
          <v>擦</v>
          <a>干净</a>
        </v>
      </prd>
      <uv>
        <u>了</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
  <ju id="43" txt="参观博物馆的游客很多。">
    <xj>
      <sbj>
        <att>
          <prd scp="VO">
            <v>参观</v>
          </prd>
          <obj>
            <n>博物馆</n>
          </obj>
          <uu>
            <u>的</u>
          </uu>
        </att>
        <n>游客</n>
      </sbj>
      <adv>
        <d>很</d>
      </adv>
      <prd scp="V">
        <a>多</a>
        <w>。</w>
      </prd>
    </xj>
  </ju>
  <ju id="44" txt="风停了，太阳也出来了。">
    <xj>
      <sbj>
        <n>风</n>
      </sbj>
      <prd scp="V">
        <v>停</v>
      </prd>
      <uv>
        <u>了</u>
        <w>，</w>
      </uv>
    </xj>
    <xj>
      <sbj>
        <n>太阳</n>
      </sbj>
      <adv>
        <d>也</d>
      </adv>
      <prd scp="V">
        <v>出来</v>
      </prd>
      <uv>
        <u>了</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
  <ju id="45" txt="湖边有几只野鸭。">
    <xj>
      <sbj>
        <n>湖</n>
        <ff>
          <f>边</f>
        </ff>
      </sbj>
      <prd scp="VO">
        <v>有</v>
      </prd>
      <obj>
        <att>
          <m mod="m-q">
            <m>几</m>
            <q>只</q>
          </m>
        </att>
        <n>野鸭</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="46" txt="他们到操场踢足球。">
    <xj>
      <sbj>
        <r>他们</r>
      </sbj>
      <prd scp="VO">
        <v>到</v>
      </prd>
      <obj>
        <n>操场</n>
      </obj>
      <cc fun="SER"/>
      <prd scp="VO">
        <v>踢</v>
      </prd>
      <obj>
        <n>足球</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="47" txt="代表们审议并批准了年度预算。">
    <xj>
      <sbj>
        <n>代表们</n>
      </sbj>
      <prd scp="V">
        <v>审议</v>
      </prd>
      <cc fun="UNI">
        <c>并</c>
      </cc>
      <prd scp="VO">
        <v>批准</v>
      </prd>
      <uv>
        <u>了</u>
      </uv>
      <obj>
        <n mod="n2↗n2">
          <n>年度</n>
          <n>预算</n>
        </n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="48" txt="这封信是昨天寄出的。">
    <xj>
      <sbj>
        <att>
          <r mod="r-q">
            <r>这</r>
            <q>封</q>
          </r>
        </att>
        <n>信</n>
      </sbj>
      <prd scp="V">
        <v>是</v>
      </prd>
      <cc fun="SYN"/>
      <adv>
        <t>昨天</t>
      </adv>
      <prd scp="V">
        <v>寄出</v>
      </prd>
      <uv>
        <u>的</u>
        <w>。</w>
      </uv>
    </xj>
  </ju>
</jbw>
