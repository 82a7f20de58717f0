"""Topic and subject marking, after Chen and Shi, 汉语句子的主题—主语标注."""
