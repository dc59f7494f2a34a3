include $(sort $(wildcard $(BR2_EXTERNAL_PWB_PATH)/*/*.mk))
