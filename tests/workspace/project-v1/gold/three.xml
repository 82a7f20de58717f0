<?xml version="1.0" encoding="utf-8"?>
<jbw>
  <ju id="1" txt="我喝茶。">
    <xj>
      <sbj>
        <r>我</r>
      </sbj>
      <prd scp="VO">
        <v>喝</v>
      </prd>
      <obj>
        <n>茶</n>
        <w>。</w>
      </obj>
    </xj>
  </ju>
  <ju id="2" txt="小猫正在睡觉。">
    <xj>
      <sbj>
        <n>小猫</n>
      </sbj>
      <adv>
        <d>正在</d>
      </adv>
      <prd scp="V">
        <v>睡觉</v>
        <w>。</w>
      </prd>
    </xj>
  </ju>
</jbw>
