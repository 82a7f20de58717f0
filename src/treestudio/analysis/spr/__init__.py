"""Structure preference relations, after Zhou and Huang, 汉语结构优先关系的自动获取."""
