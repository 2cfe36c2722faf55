<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-zigzag">
    <comment>Zigzag problem</comment>
    <comment xml:lang="cs">Úloha programu Zigzag</comment>
    <comment xml:lang="pt_BR">Problema do Zigzag</comment>
    <sub-class-of type="text/plain"/>
    <icon name="zigzag"/>
    <glob pattern="*.zigzag"/>
  </mime-type>
  <mime-type type="application/x-matrix-market">
    <comment>Matrix Market matrix</comment>
    <comment xml:lang="cs">Matice ve formátu Matrix Market</comment>
    <comment xml:lang="pt_BR">Matriz no formato Matrix Market</comment>
    <glob pattern="*.mtx"/>
    <glob pattern="*.mtx.gz"/>
  </mime-type>
</mime-info>
