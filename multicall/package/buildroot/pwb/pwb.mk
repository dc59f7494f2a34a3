################################################################################
#
# pwb
#
################################################################################

PWB_VERSION = 0.1.0
# The source tree that this file is in.
PWB_SITE = $(abspath $(BR2_EXTERNAL_PWB_PATH)/../../..)
PWB_SITE_METHOD = local
PWB_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude='/build*'
PWB_LICENSE = MIT, Apache-2.0 (Abseil), Unicode-DFS-2016 (character tables)
PWB_LICENSE_FILES = \
	COPYING \
	multicall/licenses/abseil.txt \
	multicall/licenses/gcc-runtime.txt \
	multicall/licenses/unicode.txt
PWB_DEPENDENCIES = host-pkgconf pwb-abseil
PWB_CONF_OPTS = \
	-Dlinking=$(if $(BR2_STATIC_LIBS),static,dynamic) \
	-Dtests=disabled \
	--force-fallback-for=abseil-cpp

define PWB_SUPPLY_ABSEIL
	$(INSTALL) -D -m 644 $(PWB_ABSEIL_DL_DIR)/$(PWB_ABSEIL_SOURCE) \
		$(@D)/multicall/package/subprojects/packagecache/$(PWB_ABSEIL_SOURCE)
endef
PWB_PRE_CONFIGURE_HOOKS += PWB_SUPPLY_ABSEIL

PWB_APPLETS = $(call qstrip,$(BR2_PACKAGE_PWB_APPLETS))
ifneq ($(PWB_APPLETS),)
PWB_CONF_OPTS += -Dapplets=$(subst $(space),$(comma),$(PWB_APPLETS))
endif

# This is done last, so that the order of packages does not matter. Some of busybox's
# names are in /bin, which comes first on PATH.
ifeq ($(BR2_PACKAGE_PWB_LINKS),y)
define PWB_TAKE_OVER_NAMES
	for name in $$(ls $(TARGET_DIR)/usr/libexec/pwb); do \
		if test -L $(TARGET_DIR)/bin/$$name || test -e $(TARGET_DIR)/bin/$$name; then \
			ln -sf ../usr/bin/pwb $(TARGET_DIR)/bin/$$name || exit 1; \
		fi; \
		ln -sf pwb $(TARGET_DIR)/usr/bin/$$name || exit 1; \
	done
endef
PWB_TARGET_FINALIZE_HOOKS += PWB_TAKE_OVER_NAMES
endif

$(eval $(meson-package))
