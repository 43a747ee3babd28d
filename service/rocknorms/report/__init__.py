"""Calculation notes and drawings, made from a calculator's declaration and its JSON answer."""
