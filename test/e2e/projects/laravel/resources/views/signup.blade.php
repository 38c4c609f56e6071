@extends('layout')
@section('content')
  @include('form')
@endsection
