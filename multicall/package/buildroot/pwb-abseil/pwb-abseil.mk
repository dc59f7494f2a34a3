################################################################################
#
# pwb-abseil
#
################################################################################

# Only the source, which pwb builds through its Meson wrap. Buildroot's own
# libabseil-cpp cannot be had with musl or with static libraries.
PWB_ABSEIL_VERSION = 20220623.1
PWB_ABSEIL_SOURCE = abseil-cpp-$(PWB_ABSEIL_VERSION).tar.gz
PWB_ABSEIL_SITE = $(call github,abseil,abseil-cpp,$(PWB_ABSEIL_VERSION))
PWB_ABSEIL_LICENSE = Apache-2.0
PWB_ABSEIL_LICENSE_FILES = LICENSE
PWB_ABSEIL_INSTALL_TARGET = NO

$(eval $(generic-package))
