"""The passport of support, after Appendix 7 of VSN 49-86."""
